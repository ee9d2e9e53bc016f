// `|` between constants separates alternatives, so their union is still reachable.
//@ check-pass

#![deny(unreachable_patterns)]

const READ: u8 = 4;
const WRITE: u8 = 2;

fn access(mode: u8) -> &'static str {
    match mode {
        READ | WRITE => "one",
        6 => "both",
        _ => "other",
    }
}

fn main() {}
