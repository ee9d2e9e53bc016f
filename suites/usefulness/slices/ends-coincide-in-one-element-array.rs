// In an array of one, the first element is the last.
//@ check-pass

#![deny(unreachable_patterns)]

fn bit(flags: [bool; 1]) -> u8 {
    match flags {
        [true, ..] => 1,
        [.., false] => 0,
    }
}

fn main() {}
