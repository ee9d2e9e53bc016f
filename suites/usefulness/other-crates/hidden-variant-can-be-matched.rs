// A hidden variant may be named, which completes the match.
//@ check-pass
//@ edition: 2021
//@ aux-crate: wire=wire.rs

#![deny(unreachable_patterns)]

use wire::Encoding::{self, *};

fn level(encoding: Encoding) -> u8 {
    match encoding {
        Plain => 0,
        Gzip => 6,
        Experimental => 9,
    }
}

fn main() {}
