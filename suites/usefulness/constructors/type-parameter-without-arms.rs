// A value of a type parameter needs an arm.

fn discard<T>(value: T) {
    match value {}
    //~^ ERROR non-exhaustive patterns: type `T` is non-empty
}

fn main() {}
