// An exclusive range may end where the next begins.
//@ check-pass

#![deny(unreachable_patterns)]

fn quarter(minute: u8) -> u8 {
    match minute {
        0..15 => 0,
        15..30 => 1,
        30..45 => 2,
        45.. => 3,
    }
}

fn main() {}
