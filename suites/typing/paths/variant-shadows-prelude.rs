// A glob-imported `None` takes priority over the prelude's.
//@ check-pass

#![deny(unreachable_patterns)]

enum Compression {
    None,
    Fast,
}

use Compression::*;

fn level(compression: Compression) -> u8 {
    match compression {
        None => 0,
        Fast => 1,
    }
}

fn main() {}
