// An array of no empty values has a value.

enum Void {}

fn consume(nothing: [Void; 0]) {
    match nothing {}
    //~^ ERROR non-exhaustive patterns: type `[Void; 0]` is non-empty
}

fn main() {}
