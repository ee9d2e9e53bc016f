// A guarded arm that names a constant covers nothing.

#![allow(non_upper_case_globals)]

const level: u8 = 5;

fn loud(volume: u8, muted: bool) -> bool {
    match volume {
    //~^ ERROR non-exhaustive patterns: `1_u8..=4_u8` and `6_u8..=u8::MAX` not covered
        0 => false,
        level if !muted => true,
    }
}

fn main() {}
