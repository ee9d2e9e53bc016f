// Cloning a reference to a type without `Clone` gives the reference.
//@ edition: 2021

#![allow(noop_method_call)]

enum Lock {
    Shared,
    Exclusive,
}

fn is_shared(lock: &Lock) -> bool {
    match lock.clone() {
    //~^ ERROR non-exhaustive patterns: `&Lock::Exclusive` not covered
        Lock::Shared => true,
    }
}

fn main() {}
