// The arm for an empty match on what a standard macro expands to is suggested on the same line.

fn main() {
    match format!("ready") {}
    //~^ ERROR non-exhaustive patterns: type `String` is non-empty
}
