// The lint looks through references.

#![allow(non_snake_case)]

enum Tide {
    High,
    Low,
}

fn is_high(tide: &Tide) -> bool {
    match tide {
        High => true,
        //~^ ERROR pattern binding `High` is named the same as one of the variants of the type
    }
}

fn main() {}
