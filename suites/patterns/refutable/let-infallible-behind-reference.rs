// An empty error type behind a reference cannot be left out.

use std::convert::Infallible;

fn peek(result: &Result<u8, Infallible>) -> u8 {
    let Ok(byte) = result;
    //~^ ERROR refutable pattern in local binding
    *byte
}

fn main() {}
