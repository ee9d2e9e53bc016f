// A constant of the same name but another type is not offered as the fix.

#![allow(non_snake_case)]
#![deny(unreachable_patterns)]

mod text {
    pub const EMPTY: &str = "";
}

fn is_empty(length: usize) -> bool {
    match length {
        EMPTY => true,
        _ => false,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
