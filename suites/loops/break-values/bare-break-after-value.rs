// A bare `break` after one with a value is mismatched.

fn main() {
    let stop = false;
    let word = loop {
        if stop {
            break "halt";
        }
        break;
        //~^ ERROR mismatched types
    };
}
