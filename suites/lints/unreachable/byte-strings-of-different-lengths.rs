// A byte string does not cover one that it starts.
//@ check-pass

#![deny(unreachable_patterns)]

fn verb(word: &[u8]) -> u8 {
    match word {
        b"PUT" => 1,
        b"PUTS" => 2,
        [b'P', b'U', b'T', ..] => 3,
        _ => 0,
    }
}

fn main() {}
