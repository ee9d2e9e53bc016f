// A local `Option` with one variant replaces the prelude's.
//@ check-pass

#![deny(unreachable_patterns)]

enum Option<T> {
    Some(T),
}

fn get(slot: Option<u8>) -> u8 {
    match slot {
        Option::Some(byte) => byte,
    }
}

fn main() {}
