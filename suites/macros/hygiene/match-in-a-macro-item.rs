// A match that a `macro` item writes is checked like any other.

#![feature(decl_macro)]

macro unwrap($option:expr) {
    match $option {
        Some(value) => value,
    }
}

fn main() {
    unwrap!(Some(1));
    //~^ ERROR non-exhaustive patterns: `None` not covered
}
