// Two `f128`s beyond the range of an `f64` are still different numbers.
//@ check-pass

#![feature(f128)]
#![deny(unreachable_patterns)]

fn magnitude(value: f128) -> u8 {
    match value {
        1e400..1e401 => 2,
        1e-400 => 1,
        0.0 => 0,
        _ => 3,
    }
}

fn main() {}
