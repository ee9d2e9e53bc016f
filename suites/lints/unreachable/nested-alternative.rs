// An alternative deep in a pattern is reported.

#![deny(unreachable_patterns)]

fn is_low(level: Option<(u8, bool)>) -> bool {
    match level {
        Some((0..=3 | 2, true)) => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
