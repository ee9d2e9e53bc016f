// A binding named like a variant of some other enum is not linted.
//@ check-pass

#![allow(non_snake_case)]

enum Unit {
    Metres,
}

fn main() {
    let Metres = 100;
}
