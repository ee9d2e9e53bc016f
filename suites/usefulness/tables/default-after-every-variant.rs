// A `_` after all the variants is unreachable, unless another crate may add more.
#![deny(unreachable_patterns)]
use std::{cmp, sync::atomic};

fn sign(order: cmp::Ordering) -> i8 {
    match order {
        cmp::Ordering::Less => -1,
        cmp::Ordering::Equal => 0,
        cmp::Ordering::Greater => 1,
        _ => 0, //~ ERROR unreachable pattern
    }
}

fn strength(order: atomic::Ordering) -> u8 {
    use atomic::Ordering::*;
    match order { //~ ERROR `_` not covered
        Relaxed => 0,
        Release => 1,
        Acquire => 1,
        AcqRel => 2,
        SeqCst => 3,
    }
}

fn main() {}
