// A wildcard after the full `usize` range is reachable.
//@ check-pass

#![deny(unreachable_patterns)]

fn any(length: usize) -> bool {
    match length {
        0..=usize::MAX => true,
        _ => false,
    }
}

fn main() {}
