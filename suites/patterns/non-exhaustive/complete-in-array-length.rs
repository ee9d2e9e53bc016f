// A complete match can compute an array's length.
//@ check-pass

#![deny(unreachable_patterns)]

fn main() {
    let [a, b] = [0u8; match Some(2) {
        Some(length) => length,
        None => 0,
    }];
}
