// A unit struct's name in `let` is a pattern, not a new variable.

struct Logger;

fn main() {
    let Logger = "stderr";
    //~^ ERROR mismatched types
}
