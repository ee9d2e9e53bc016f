// The left of `@` cannot be a constant's name.

const DIGIT: u8 = b'0';

fn is_digit(byte: u8) -> bool {
    match byte {
        DIGIT @ b'0'..=b'9' => true,
        //~^ ERROR match bindings cannot shadow constants
        _ => false,
    }
}

fn main() {}
