// A generic constant with concrete arguments is evaluated.
//@ check-pass

#![deny(unreachable_patterns)]

struct Block<const BITS: u8>;

impl<const BITS: u8> Block<BITS> {
    const MASK: u8 = (1 << BITS) - 1;
}

fn fits(byte: u8) -> bool {
    match byte {
        0..=Block::<4>::MASK => true,
        16.. => false,
    }
}

fn main() {}
