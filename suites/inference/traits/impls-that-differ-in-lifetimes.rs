// Two impls for function pointers may differ only in their lifetimes.
//@ check-pass

#![allow(coherence_leak_check)]

trait Answer {
    type Value;
}

impl Answer for fn(&u8) {
    type Value = u8;
}

impl Answer for fn(&'static u8) {
    type Value = bool;
}

fn count(value: <fn(&'static u8) as Answer>::Value) -> u8 {
    match value {
        true => 1,
        false => 0,
    }
}

fn main() {}
