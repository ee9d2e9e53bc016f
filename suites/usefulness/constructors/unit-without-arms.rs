// The unit type has a value to match.

fn main() {
    match () {}
    //~^ ERROR non-exhaustive patterns: type `()` is non-empty
}
