// The last 128-bit value is not lost to rounding.

fn is_valid(id: u128) -> bool {
    match id {
    //~^ ERROR non-exhaustive patterns: `u128::MAX` not covered
        0..=340_282_366_920_938_463_463_374_607_431_768_211_454 => true,
    }
}

fn main() {}
