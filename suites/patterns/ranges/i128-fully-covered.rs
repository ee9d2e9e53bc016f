// The limits of `i128` can be bounds.
//@ check-pass

#![deny(unreachable_patterns)]

fn sign(value: i128) -> i8 {
    match value {
        i128::MIN..=-1 => -1,
        0 => 0,
        1..=i128::MAX => 1,
    }
}

fn main() {}
