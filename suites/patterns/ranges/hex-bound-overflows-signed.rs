// A hexadecimal bound that wraps negative is out of range.

fn is_high(byte: i8) -> bool {
    match byte {
        0x70..=0xff => true,
        //~^ ERROR literal out of range for `i8`
        _ => false,
    }
}

fn main() {}
