// A tag built from bytes equals its number.

#![deny(unreachable_patterns)]

const WAVE: u32 = u32::from_be_bytes(*b"WAVE");

fn is_wave(tag: u32) -> bool {
    match tag {
        0x5741_5645 => true,
        WAVE => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
