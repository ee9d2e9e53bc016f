// A match can be both redundant and incomplete.

#![deny(unreachable_patterns)]

fn sign(order: Option<bool>) -> i8 {
    match order {
    //~^ ERROR non-exhaustive patterns: `Some(false)` not covered
        Some(true) => 1,
        Some(true) => -1,
        //~^ ERROR unreachable pattern
        None => 0,
    }
}

fn main() {}
