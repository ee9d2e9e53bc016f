// The first `break` fixes the loop's type.

fn main() {
    let mut tries = 0;
    let outcome = loop {
        tries += 1;
        if tries > 3 {
            break false;
        }
        if tries == 2 {
            break 'x';
            //~^ ERROR mismatched types
        }
    };
}
