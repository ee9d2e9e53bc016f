// A comma may follow `..` in tuples and slices.
//@ check-pass

fn heads(pair: (u8, u8), list: [u8; 3]) -> u8 {
    let ((a, ..,), [b, ref others @ ..,]) = (pair, list);
    a + b
}

fn main() {}
