// A cast to a signed type reinterprets the top bit.

const MARKER: i8 = 0xf0u8 as i8;

fn is_marker(byte: i8) -> bool {
    match byte {
    //~^ ERROR non-exhaustive patterns: `i8::MIN..=-17_i8` and `-15_i8..=i8::MAX` not covered
        MARKER => true,
    }
}

fn main() {}
