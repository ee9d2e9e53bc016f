// A union is never treated as empty.

#[derive(Clone, Copy)]
enum Void {}

union Storage {
    value: Void,
}

fn consume(storage: Storage) {
    match storage {}
    //~^ ERROR non-exhaustive patterns: type `Storage` is non-empty
}

fn main() {}
