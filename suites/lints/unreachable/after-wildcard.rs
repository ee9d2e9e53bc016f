// An arm after `_` is labelled with the arm that matches any value.

#![deny(unreachable_patterns)]
//~^ NOTE the lint level is defined here

fn glyph(tile: u8) -> char {
    match tile {
        0 => '.',
        _ => '?',
        //~^ NOTE matches any value
        1 => '#',
        //~^ ERROR unreachable pattern
        //~| NOTE no value can reach this
    }
}

fn main() {}
