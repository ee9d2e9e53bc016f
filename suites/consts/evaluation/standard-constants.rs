// `BITS` and `MAX` of the integer types are known.

#![deny(unreachable_patterns)]

const WORD: u32 = u64::BITS - u8::MAX as u32 / 8 - 1;

fn is_word(bits: u32) -> bool {
    match bits {
        32 => true,
        WORD => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
