// Constants from another crate count by value.
//@ check-pass
//@ edition: 2021
//@ aux-crate: limits=limits.rs

use limits::{LENIENT, STRICT};

fn severity(mode: bool) -> u8 {
    match mode {
        STRICT => 2,
        LENIENT => 1,
    }
}

fn main() {}
