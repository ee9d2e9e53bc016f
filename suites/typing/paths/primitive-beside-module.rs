// `u8::MAX` works with the `std::u8` module imported.
//@ check-pass

use std::u8;

fn is_full(level: u8) -> bool {
    matches!(level, u8::MAX)
}

fn main() {}
