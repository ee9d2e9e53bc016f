// With no arms on an integer, the headline says that the type is not empty.

fn exit(code: i32) -> ! {
    match code {}
    //~^ ERROR non-exhaustive patterns: type `i32` is non-empty
    //~| NOTE the matched value is of type `i32`
    //~| HELP ensure that all possible cases are being handled by adding a match arm with a wildcard
}

fn main() {}
