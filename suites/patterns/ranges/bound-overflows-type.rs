// A bound that does not fit the type is reported as out of range.

fn is_high(byte: u8) -> bool {
    match byte {
        128..256 => true,
        //~^ ERROR literal out of range for `u8`
        _ => false,
    }
}

fn main() {}
