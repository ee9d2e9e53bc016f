// Fields may be named in any order, with modes, in nested structs.
//@ check-pass

struct Inner {
    a: u8,
    b: u8,
}

struct Outer {
    left: Inner,
    right: Inner,
    tag: char,
}

fn sum(outer: &Outer) -> u8 {
    let Outer {
        tag: _,
        right: Inner { b, .. },
        left: Inner { b: _, a },
    } = outer;
    a + b
}

fn main() {}
