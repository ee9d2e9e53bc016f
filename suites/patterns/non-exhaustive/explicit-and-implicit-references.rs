// Arms with and without `&` cover a reference together.
//@ check-pass

#![deny(unreachable_patterns)]

fn or_zero(slot: &Option<u8>) -> u8 {
    match slot {
        &Some(value) => value,
        None => 0,
    }
}

fn main() {}
