// Ranges that overlap by more than an endpoint are left alone.
//@ check-pass

#![deny(unreachable_patterns)]

fn rate(hour: u8) -> u8 {
    match hour {
        8..=18 => 3,
        16..=22 => 2,
        _ => 1,
    }
}

fn main() {}
