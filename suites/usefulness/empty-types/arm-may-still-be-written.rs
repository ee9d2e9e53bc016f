// An arm for an empty variant is not linted.
//@ check-pass

#![deny(unreachable_patterns)]

use std::convert::Infallible;

fn length(result: Result<usize, Infallible>) -> usize {
    match result {
        Ok(length) => length,
        Err(never) => match never {},
    }
}

fn main() {}
