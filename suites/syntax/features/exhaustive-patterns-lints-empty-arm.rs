// With `exhaustive_patterns`, an arm for an empty variant is unreachable.

#![deny(unreachable_patterns)]
#![feature(exhaustive_patterns, never_type)]

fn unwrap(result: Result<u8, !>) -> u8 {
    match result {
        Ok(byte) => byte,
        Err(_) => 0,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
