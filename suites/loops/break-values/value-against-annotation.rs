// The loop's value is checked against a `let` annotation.

fn main() {
    let ratio: f32 = loop {
        break 1;
        //~^ ERROR mismatched types
    };
}
