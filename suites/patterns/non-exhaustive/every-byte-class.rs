// Literals and ranges in no order cover a byte.
//@ check-pass

#![deny(unreachable_patterns)]

fn class(byte: u8) -> u8 {
    match byte {
        b'a'..=b'z' | b'A'..=b'Z' => 1,
        b'0'..=b'9' => 2,
        b'_' => 3,
        ..=b'/' | b':'..=b'@' | b'['..=b'^' | b'`' | b'{'.. => 0,
    }
}

fn main() {}
