// Three arms are enough for two options when one arm has alternatives.
//@ check-pass

#![deny(unreachable_patterns)]

fn merge(a: Option<u32>, b: Option<u32>) -> u32 {
    match (a, b) {
        (Some(x), Some(y)) => x + y,
        (Some(x), None) | (None, Some(x)) => x,
        (None, None) => 0,
    }
}

fn main() {}
