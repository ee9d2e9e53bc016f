// A raw pointer is never empty.

enum Opaque {}

fn release(handle: *mut Opaque) {
    match handle {}
    //~^ ERROR non-exhaustive patterns: type `*mut Opaque` is non-empty
}

fn main() {}
