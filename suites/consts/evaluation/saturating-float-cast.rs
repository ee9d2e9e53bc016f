// A float cast saturates.

#![deny(unreachable_patterns)]

const BRIGHTEST: u8 = 999.9f32 as u8;

fn is_white(level: u8) -> bool {
    match level {
        255 => true,
        BRIGHTEST => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
