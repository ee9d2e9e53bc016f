// A value between two inclusive ranges is the witness.

fn half(byte: u8) -> u8 {
    match byte {
    //~^ ERROR non-exhaustive patterns: `127_u8` not covered
        0..=126 => 0,
        128..=255 => 1,
    }
}

fn main() {}
