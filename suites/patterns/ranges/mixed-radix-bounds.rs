// Bounds in any radix and byte literals are compared by value.
//@ check-pass

#![deny(unreachable_patterns)]

fn kind(byte: u8) -> u8 {
    match byte {
        0..=0o37 => 0,
        b' '..=0x7e => 1,
        0b0111_1111..=255u8 => 2,
    }
}

fn main() {}
