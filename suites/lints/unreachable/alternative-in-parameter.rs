// Alternatives in a parameter are linted too.

#![deny(unreachable_patterns)]

fn code((Ok(n) | Err(n) | Ok(n)): Result<u8, u8>) -> u8 {
//~^ ERROR unreachable pattern
    n
}

fn main() {}
