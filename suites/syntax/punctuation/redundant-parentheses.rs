// Parentheses may nest around any pattern.
//@ check-pass

#![deny(unreachable_patterns)]

fn get(slot: Option<u8>) -> u8 {
    match slot {
        ((Some((n @ (1..))))) => n,
        (Some((0)) | (None)) => 0,
    }
}

fn main() {}
