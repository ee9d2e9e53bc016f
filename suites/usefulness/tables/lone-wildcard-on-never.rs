// A match whose only arm is `_` is still analysed, and on `!` that arm is unreachable.
#![feature(never_type)]
#![deny(unreachable_patterns)]

fn absurd(nothing: !) -> u8 {
    match nothing {
        _ => 0, //~ ERROR unreachable pattern
    }
}

fn main() {}
