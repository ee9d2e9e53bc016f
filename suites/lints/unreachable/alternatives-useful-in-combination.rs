// An alternative that is covered for one neighbour is still useful for another.
//@ check-pass

#![deny(unreachable_patterns)]

fn cell(row: u8, lit: bool) -> u8 {
    match (row, lit) {
        (1, true) => 0,
        (2, false) => 1,
        (1 | 2, true | false) => 2,
        _ => 3,
    }
}

fn main() {}
