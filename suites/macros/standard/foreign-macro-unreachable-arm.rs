// An unreachable arm inside another crate's macro is not linted.
//@ check-pass
//@ edition: 2021
//@ aux-crate: helpers=helpers.rs

#![deny(unreachable_patterns)]

fn size(pair: (u8, u8)) -> u8 {
    helpers::or_default!(pair, (first, _) => first)
}

fn main() {}
