// Variants imported under other names still cover the enum.
//@ check-pass

#![deny(unreachable_patterns)]

use std::cmp::Ordering::{self, Equal as Tie, Greater as Win, Less as Loss};

fn points(result: Ordering) -> u8 {
    match result {
        Win => 3,
        Tie => 1,
        Loss => 0,
    }
}

fn main() {}
