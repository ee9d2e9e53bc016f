// A slice of an empty type behind a reference may have any length.

enum Void {}

fn count(items: &[Void]) -> usize {
    match items {
    //~^ ERROR non-exhaustive patterns: `&[_, ..]` not covered
        [] => 0,
    }
}

fn main() {}
