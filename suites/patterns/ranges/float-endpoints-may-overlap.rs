// Float ranges that share an endpoint are not linted.
//@ check-pass

#![deny(unreachable_patterns)]

fn shade(level: f32) -> u8 {
    match level {
        0.0..=0.5 => 0,
        0.5..=1.0 => 1,
        _ => 2,
    }
}

fn main() {}
