// `Cell` is not structural.

use std::cell::Cell;

const ZERO: Cell<u8> = Cell::new(0);

fn is_zero(count: Cell<u8>) -> bool {
    match count {
        ZERO => true,
        //~^ ERROR constant of non-structural type `Cell<u8>` in a pattern
        _ => false,
    }
}

fn main() {}
