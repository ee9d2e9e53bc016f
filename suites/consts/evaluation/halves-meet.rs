// Computed bounds that meet exactly cover the type.
//@ check-pass

#![deny(unreachable_patterns)]

const MIDDLE: u16 = u16::MAX / 2;
const ABOVE: u16 = MIDDLE + 1;

fn is_high(word: u16) -> bool {
    match word {
        0..=MIDDLE => false,
        ABOVE..=u16::MAX => true,
    }
}

fn main() {}
