// A variant of `Bound` is named with its path.

use std::ops::Bound;

fn start(bound: Bound<&usize>) -> usize {
    match bound {
    //~^ ERROR non-exhaustive patterns: `Bound::Unbounded` not covered
        Bound::Included(&at) => at,
        Bound::Excluded(&at) => at + 1,
    }
}

fn main() {}
