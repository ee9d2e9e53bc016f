// Derived impls give `clone` and `cmp` their types.
//@ edition: 2021

use std::cmp::Ordering;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Priority {
    Low,
    High,
}

fn preempts(new: &Priority, old: &Priority) -> bool {
    match (new.clone(), new.cmp(old)) {
    //~^ ERROR non-exhaustive patterns: `(Priority::High, std::cmp::Ordering::Less)` and
        (Priority::High, Ordering::Greater) => true,
        (Priority::Low, _) => false,
    }
}

fn main() {}
