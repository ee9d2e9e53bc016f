// Adjacent ranges cover a byte with no wildcard.
//@ check-pass

#![deny(unreachable_patterns)]

fn utf8_length(lead: u8) -> u8 {
    match lead {
        0x00..=0x7f => 1,
        0x80..0xc0 => 0,
        0xc0..0xe0 => 2,
        0xe0..0xf0 => 3,
        0xf0.. => 4,
    }
}

fn main() {}
