// Alternatives may bind their names in any order.
//@ check-pass

#![deny(unreachable_patterns)]

fn other_end(edge: (u8, u8, bool)) -> u8 {
    match edge {
        (from, to, true) | (to, from, false) => to - from,
    }
}

fn main() {}
