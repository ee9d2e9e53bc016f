// Two types of one name in one crate of the library get no note on where they are defined.

use std::{cmp, sync::atomic};

fn is_less(order: atomic::Ordering) -> bool {
    matches!(order, cmp::Ordering::Less)
    //~^ ERROR mismatched types
}

fn main() {}
