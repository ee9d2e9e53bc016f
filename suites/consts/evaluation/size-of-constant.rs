// Constants that come from layout are accepted as distinct patterns.
//@ check-pass

#![deny(unreachable_patterns)]

use std::mem::size_of;

const NARROW: usize = size_of::<u16>();
const WIDE: usize = size_of::<(u64, u8)>();

fn kind(bytes: usize) -> u8 {
    match bytes {
        NARROW => 1,
        WIDE => 2,
        _ => 0,
    }
}

fn main() {}
