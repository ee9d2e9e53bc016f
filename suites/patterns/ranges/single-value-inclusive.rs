// An inclusive range may have equal bounds.
//@ check-pass

#![deny(unreachable_patterns)]

fn is_escape(byte: u8) -> bool {
    match byte {
        27..=27 => true,
        0..=26 | 28.. => false,
    }
}

fn main() {}
