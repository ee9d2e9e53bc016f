// A constant whose code fails match checking has no value, so a match on it is left alone.

const fn width(code: u8) -> u8 {
    match code {
    //~^ ERROR non-exhaustive patterns: `1_u8..=u8::MAX` not covered
        0 => 8,
    }
}

const NARROW: u8 = width(0);

fn is_narrow(bits: u8) -> bool {
    match bits {
        NARROW => true,
    }
}

fn main() {}
