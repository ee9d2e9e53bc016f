// Constants computed by standard functions still complete a match.
//@ check-pass

#![deny(unreachable_patterns)]

const TOP: u8 = 2u8.pow(7);
const BELOW: u8 = u8::from_be_bytes([127]);

fn sign_bit(byte: u8) -> bool {
    match byte {
        0..=BELOW => false,
        TOP.. => true,
    }
}

fn main() {}
