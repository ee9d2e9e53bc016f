// `Ok` alone is irrefutable when the error type is empty.
//@ check-pass

use std::convert::Infallible;

fn widen(result: Result<u64, Infallible>) -> u64 {
    let Ok(wide) = result;
    wide
}

fn main() {}
