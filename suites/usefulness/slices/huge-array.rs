// A very long array is checked without listing its elements.
//@ check-pass

#![deny(unreachable_patterns)]

fn parity(page: &[bool; 1 << 20]) -> u8 {
    match page {
        [true, ..] => 1,
        [false, .., true] => 2,
        [false, .., false] => 3,
    }
}

fn main() {}
