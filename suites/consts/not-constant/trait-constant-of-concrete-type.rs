// A trait's constant for a concrete type is a pattern, default or not.
//@ check-pass

#![deny(unreachable_patterns)]

trait Tagged {
    const TAG: bool = false;
}

struct Leaf;
struct Branch;

impl Tagged for Leaf {}

impl Tagged for Branch {
    const TAG: bool = true;
}

fn children(tag: bool) -> u8 {
    match tag {
        Leaf::TAG => 0,
        <Branch as Tagged>::TAG => 2,
    }
}

fn main() {}
