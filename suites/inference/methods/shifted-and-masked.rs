// Operators on references give a plain integer.
//@ edition: 2021

fn opcode(word: &u16) -> u8 {
    match (word >> 12) & 0xf {
    //~^ ERROR non-exhaustive patterns: `16_u16..=u16::MAX` not covered
        0..=15 => 1,
    }
}

fn main() {}
