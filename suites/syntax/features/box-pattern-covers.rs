// `box` patterns can cover the boxed type.
//@ check-pass

#![deny(unreachable_patterns)]
#![feature(box_patterns)]

fn flag(stored: Box<Option<bool>>) -> u8 {
    match stored {
        box Some(true) => 2,
        box Some(false) => 1,
        box None => 0,
    }
}

fn main() {}
