// A name from alternatives that only the guard reads is used.
//@ check-pass

#![deny(unused_variables)]

pub fn is_small(result: Result<u8, u8>) -> bool {
    match result {
        Ok(n) | Err(n) if n < 10 => true,
        Ok(_rest) | Err(_rest) => false,
    }
}

fn main() {}
