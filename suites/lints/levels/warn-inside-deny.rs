// An inner `warn` lowers an outer `deny`.
//@ check-pass

#![deny(unreachable_patterns)]

struct Meter;

#[warn(unreachable_patterns)]
impl Meter {
    fn scale(unit: u8) -> u8 {
        match unit {
            0 | 0 => 1,
            //~^ WARN unreachable pattern
            _ => 10,
        }
    }
}

fn main() {}
