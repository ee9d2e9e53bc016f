// A recursive macro builds a nested pattern.
//@ check-pass

#![deny(unreachable_patterns)]

macro_rules! list {
    () => { () };
    ($head:pat $(, $tail:pat)*) => { ($head, list!($($tail),*)) };
}

fn second(items: (u8, (bool, ()))) -> u8 {
    match items {
        list!(n, true) => n,
        list!(_, false) => 0,
    }
}

fn main() {}
