// The `...` lint belongs to the 2021 compatibility group.
//@ edition: 2018

#![deny(rust_2021_compatibility)]

fn is_hex(digit: char) -> bool {
    match digit {
        '0'...'9' | 'a'..='f' => true,
        //~^ ERROR `...` range patterns are deprecated
        //~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust
        _ => false,
    }
}

fn main() {}
