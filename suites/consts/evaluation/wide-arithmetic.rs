// Constants that differ only in the lowest of 128 bits are distinct.
//@ check-pass

#![deny(unreachable_patterns)]

const BASE: u128 = 1 << 100;
const NEXT: u128 = BASE + 1;

fn offset(id: u128) -> u8 {
    match id {
        BASE => 0,
        NEXT => 1,
        _ => 2,
    }
}

fn main() {}
