// Tests at both ends can cover every length together.
//@ check-pass

#![deny(unreachable_patterns)]

fn shape(bits: &[bool]) -> u8 {
    match bits {
        [] => 0,
        [true, ..] => 1,
        [.., true] => 2,
        [false] | [false, .., false] => 3,
    }
}

fn main() {}
