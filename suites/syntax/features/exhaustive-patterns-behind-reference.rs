// `exhaustive_patterns` lets an empty variant behind a reference be left out.
//@ revisions: stable nightly
//@[nightly] check-pass

#![cfg_attr(nightly, feature(exhaustive_patterns))]

enum Void {}

fn peek(result: &Result<u8, Void>) -> u8 {
    match *result {
    //[stable]~^ ERROR non-exhaustive patterns: `Err(_)` not covered
        Ok(byte) => byte,
    }
}

fn main() {}
