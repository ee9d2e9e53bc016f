// Masks built in different ways are found equal.

#![deny(unreachable_patterns)]

const LOW_NIBBLE: u8 = !0 >> 4;
const DIGIT_MASK: u8 = (1 << 4) - 1;

fn mask(bits: u8) -> u8 {
    match bits {
        LOW_NIBBLE => 1,
        DIGIT_MASK => 2,
        //~^ ERROR unreachable pattern
        _ => 0,
    }
}

fn main() {}
