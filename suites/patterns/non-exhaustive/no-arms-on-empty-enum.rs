// An enum with no variants needs no arms.
//@ check-pass

enum Impossible {}

fn absurd<T>(proof: Impossible) -> T {
    match proof {}
}

fn main() {}
