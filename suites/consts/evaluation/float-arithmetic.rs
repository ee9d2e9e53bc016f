// Float arithmetic rounds, so a sum differs from the literal that it resembles.
//@ check-pass

#![deny(unreachable_patterns)]

const SUM: f64 = 0.1 + 0.2;

fn which(value: f64) -> u8 {
    match value {
        0.3 => 1,
        SUM => 2,
        _ => 0,
    }
}

fn main() {}
