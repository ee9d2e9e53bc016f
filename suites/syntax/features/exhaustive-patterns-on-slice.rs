// With `exhaustive_patterns`, a slice of an empty type can only be empty.
//@ check-pass

#![feature(exhaustive_patterns, never_type)]

fn count(items: &[!]) -> usize {
    match items {
        [] => 0,
    }
}

fn main() {}
