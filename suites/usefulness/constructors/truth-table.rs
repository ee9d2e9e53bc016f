// Four overlapping rows cover three flags.
//@ check-pass

#![deny(unreachable_patterns)]

fn carry(a: bool, b: bool, c: bool) -> bool {
    match (a, b, c) {
        (true, true, _) | (true, _, true) | (_, true, true) => true,
        (false, false, _) | (false, _, false) | (_, false, false) => false,
    }
}

fn main() {}
