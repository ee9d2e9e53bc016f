// Unqualified variants give both lints.

#![allow(non_snake_case)]
#![deny(unreachable_patterns)]

enum Turn {
    Left,
    Right,
}

fn angle(turn: Turn) -> i16 {
    match turn {
        Left => -90,
        //~^ ERROR pattern binding `Left` is named the same as one of the variants of the type
        Right => 90,
        //~^ ERROR pattern binding `Right` is named the same as one of the variants of the type
        //~| ERROR unreachable pattern
    }
}

fn main() {}
