// A narrowing cast wraps.

#![deny(unreachable_patterns)]

const WRAPPED: u8 = 300u32 as u8;

fn is_comma(byte: u8) -> bool {
    match byte {
        b',' => true,
        WRAPPED => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
