// A standard enum's missing variant is printed with its path.

use std::cmp::Ordering;

fn step(order: Ordering) -> i8 {
    match order {
    //~^ ERROR non-exhaustive patterns: `std::cmp::Ordering::Equal` not covered
        Ordering::Less => 1,
        Ordering::Greater => -1,
    }
}

fn main() {}
