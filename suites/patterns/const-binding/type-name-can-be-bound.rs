// A struct with named fields lives in the type namespace, so its name can be bound.
//@ check-pass

#![allow(non_snake_case)]

struct Span {
    start: u32,
}

fn main() {
    let Span = 5;
}
