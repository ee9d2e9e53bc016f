// A box with no arms is reported as a non-empty type.

fn unpack(boxed: Box<bool>) {
    match boxed {}
    //~^ ERROR non-exhaustive patterns: type `Box<bool>` is non-empty
}

fn main() {}
