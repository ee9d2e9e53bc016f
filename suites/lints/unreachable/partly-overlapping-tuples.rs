// An arm that overlaps earlier ones is fine while one value reaches it.
//@ check-pass

#![deny(unreachable_patterns)]

fn axis(x: u8, y: u8) -> u8 {
    match (x, y) {
        (0, 0) => 0,
        (0, _) => 1,
        (_, 0) => 2,
        _ => 3,
    }
}

fn main() {}
