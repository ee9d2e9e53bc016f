// Wildcards in different columns can cover a tuple between them.
//@ check-pass

#![deny(unreachable_patterns)]

fn fizz(by_three: bool, by_five: bool) -> u8 {
    match (by_three, by_five) {
        (true, true) => 15,
        (_, false) => 3,
        (false, _) => 5,
    }
}

fn main() {}
