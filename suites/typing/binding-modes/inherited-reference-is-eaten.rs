// Under `ref_pat_eat_one_layer_2024`, `&` takes away an inherited reference, so the numbers behind it must be covered.
//@ edition: 2024
#![allow(incomplete_features)]
#![feature(ref_pat_eat_one_layer_2024)]

fn is_empty(count: &Option<u8>) -> bool {
    match count {
        //~^ ERROR non-exhaustive patterns
        Some(&0) => true,
        None => true,
    }
}

fn main() {}
