// Field order in the arms does not affect coverage.
//@ check-pass

#![deny(unreachable_patterns)]

struct Lock {
    held: bool,
    poisoned: bool,
}

fn usable(lock: Lock) -> bool {
    match lock {
        Lock { poisoned: true, .. } => false,
        Lock {
            poisoned: false,
            held: true,
        } => false,
        Lock {
            held: false,
            poisoned: false,
        } => true,
    }
}

fn main() {}
