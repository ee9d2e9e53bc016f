// Float bounds may have exponents and suffixes.
//@ check-pass

#![deny(unreachable_patterns)]

fn magnitude(value: f32) -> i8 {
    match value {
        1e-3..1f32 => -1,
        1.0..=1_000.0e0 => 1,
        _ => 0,
    }
}

fn main() {}
