// A constant arm followed by a real binding is complete.
//@ check-pass

#![deny(unreachable_patterns)]

const FREE: u32 = 0;

fn price(cents: u32) -> u32 {
    match cents {
        FREE => 0,
        paid => paid + 30,
    }
}

fn main() {}
