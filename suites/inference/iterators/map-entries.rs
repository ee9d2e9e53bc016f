// Iterating over a mutable map gives a shared key and a mutable value.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

use std::collections::HashMap;

fn reset(counts: &mut HashMap<bool, Option<u8>>) {
    for entry in counts {
        match entry {
            (&true, Some(count)) => *count = 0,
            (&false, &mut Some(_)) | (_, None) => {}
        }
    }
}

fn main() {}
