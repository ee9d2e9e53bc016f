// Each alternative may carry its own `@`.
//@ check-pass

#![deny(unreachable_patterns)]

fn hex(byte: u8) -> Option<u8> {
    match byte {
        digit @ b'0'..=b'9' | digit @ b'a'..=b'f' => Some(digit),
        _ => None,
    }
}

fn main() {}
