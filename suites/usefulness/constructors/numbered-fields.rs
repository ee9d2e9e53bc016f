// Numbered fields in braces cover a tuple struct.
//@ check-pass

#![deny(unreachable_patterns)]

struct Flagged(u8, bool);

fn value(item: Flagged) -> u8 {
    match item {
        Flagged { 1: true, 0: n } => n,
        Flagged(_, false) => 0,
    }
}

fn main() {}
