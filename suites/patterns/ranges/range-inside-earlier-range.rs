// A range within an earlier one is unreachable.

#![deny(unreachable_patterns)]

fn class(status: u16) -> u8 {
    match status {
        400..=599 => 1,
        500..=511 => 2,
        //~^ ERROR unreachable pattern
        _ => 0,
    }
}

fn main() {}
