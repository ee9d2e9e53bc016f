// A never alternative need not bind what the others do.
//@ check-pass

#![feature(never_patterns)]

enum Void {}

fn peek(result: &Result<u8, Void>) -> u8 {
    let (Ok(byte) | Err(!)) = *result;
    byte
}

fn main() {}
