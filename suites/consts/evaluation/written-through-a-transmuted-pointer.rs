// A variable may change through a pointer that was transmuted into a `Cell`.
//@ check-pass

#![deny(unreachable_patterns)]

use std::cell::Cell;

const LEVEL: u8 = {
    let mut level = 1u8;
    let cell: &Cell<u8> = unsafe { std::mem::transmute(&raw mut level) };
    cell.replace(2);
    level
};

fn is_low(level: u8) -> bool {
    matches!(level, 1 | LEVEL)
}

fn main() {}
