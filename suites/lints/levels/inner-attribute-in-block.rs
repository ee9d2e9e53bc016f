// An inner `allow` covers the rest of its function.
//@ check-pass

#![deny(unreachable_patterns)]

fn main() {
    #![allow(unreachable_patterns)]
    match 0u8 {
        _ => {}
        0 => {}
    }
}
