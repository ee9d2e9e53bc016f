// A literal that is too large for its type wraps around, so arms that look ascending can still repeat a value.
#![allow(overflowing_literals)]
#![deny(unreachable_patterns)]

fn opcode(code: u8) -> &'static str {
    match code {
        1 => "load",
        2 => "store",
        257 => "wide load", //~ ERROR unreachable pattern
        _ => "invalid",
    }
}

fn main() {}
