// A variant holding `!` needs no arm.
//@ check-pass

#![feature(never_type)]

fn unwrap(result: Result<u8, !>) -> u8 {
    match result {
        Ok(byte) => byte,
    }
}

fn main() {}
