// A misspelt imported variant is a binding, and the similar variant is suggested.

#![allow(non_snake_case)]

enum Season {
    Spring,
    Summer,
    Autumn,
}

use Season::*;

fn is_warm(season: Season) -> bool {
    match season {
        Spring | Sumer => true,
        //~^ ERROR variable `Sumer` is not bound in all patterns
        _ => false,
    }
}

fn main() {}
