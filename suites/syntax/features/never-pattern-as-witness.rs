// With `never_patterns`, the witness for an empty variant is `!`.

#![feature(never_patterns)]

enum Void {}

fn peek(result: &Result<u8, Void>) -> u8 {
    match *result {
    //~^ ERROR non-exhaustive patterns: `Err(!)` not covered
        Ok(byte) => byte,
    }
}

fn main() {}
