// Subslices of a slice have one type whatever is cut off.
//@ check-pass

#![deny(unreachable_patterns)]

fn strip_sign(text: &[u8]) -> &[u8] {
    match text {
        [b'+' | b'-', digits @ ..] | [b'0', b'x', digits @ ..] | digits => digits,
    }
}

fn main() {}
