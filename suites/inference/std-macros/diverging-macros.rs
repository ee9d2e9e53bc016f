// A branch that panics leaves the other branch's type.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

fn bit(known: bool) -> u8 {
    let value = if known {
        Some(())
    } else {
        unimplemented!("later")
    };
    match value {
        Some(()) => 1,
        None => unreachable!(),
    }
}

fn main() {}
