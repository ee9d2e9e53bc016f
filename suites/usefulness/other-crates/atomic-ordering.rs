// All five atomic orderings still leave a wildcard.
//@ edition: 2021

use std::sync::atomic::Ordering::{self, *};

fn acquires(order: Ordering) -> bool {
    match order {
    //~^ ERROR non-exhaustive patterns: `_` not covered
        Acquire | AcqRel | SeqCst => true,
        Relaxed | Release => false,
    }
}

fn main() {}
