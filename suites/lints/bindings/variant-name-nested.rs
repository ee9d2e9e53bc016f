// A nested binding is compared with the variants of its own type.

#![allow(non_snake_case)]

enum Align {
    Left,
    Right,
}

fn pad(align: Option<Align>) -> u8 {
    match align {
        Some(Left) => 0,
        //~^ ERROR pattern binding `Left` is named the same as one of the variants of the type
        None => 1,
    }
}

fn main() {}
