// An incomplete match points to the constant behind a renamed import.

mod ascii {
    pub const LINE_FEED: u8 = 10;
}

use ascii::LINE_FEED as byte;

fn is_text(input: u8) -> bool {
    match input {
    //~^ ERROR non-exhaustive patterns: `0_u8..=9_u8` and `11_u8..=31_u8` not covered
        32..=255 => true,
        byte => false,
    }
}

fn main() {}
