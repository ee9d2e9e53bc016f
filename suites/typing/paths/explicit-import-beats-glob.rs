// A named import settles a name that a glob also supplies.
//@ check-pass

#![deny(unreachable_patterns)]

enum Door {
    Open,
    Shut,
}

enum Shop {
    Open,
    Closed,
}

use Door::Open;
use Shop::*;

fn is_open(door: Door) -> bool {
    match door {
        Open => true,
        Door::Shut => false,
    }
}

fn main() {}
