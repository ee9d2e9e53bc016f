// Parentheses settle `&` before a range.
//@ check-pass

fn is_digit(byte: &u8, wide: &mut u32) -> bool {
    match (byte, wide) {
        (&(b'0'..=b'9'), _) | (_, &mut (0xff10..0xff1a)) => true,
        _ => false,
    }
}

fn main() {}
