// Neighbouring or-patterns each bind their own names.
//@ check-pass

#![deny(unreachable_patterns)]

fn sum(pair: (Result<u8, u8>, Result<u8, u8>)) -> u8 {
    let (Ok(left) | Err(left), Ok(right) | Err(right)) = pair;
    left + right
}

fn main() {}
