// Infinities are valid float bounds.
//@ check-pass

#![deny(unreachable_patterns)]

fn sign(value: f64) -> i8 {
    match value {
        f64::NEG_INFINITY..0.0 => -1,
        0.0..=f64::INFINITY => 1,
        _ => 0,
    }
}

fn main() {}
