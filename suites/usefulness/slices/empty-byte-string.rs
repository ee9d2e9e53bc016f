// The empty byte string covers the empty slice.
//@ check-pass

#![deny(unreachable_patterns)]

fn first(input: &[u8]) -> u8 {
    match input {
        b"" => 0,
        [byte, ..] => *byte,
    }
}

fn main() {}
