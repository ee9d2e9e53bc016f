// A tuple or a non-empty array with an empty member needs no arms.
//@ check-pass

enum Void {}

fn from_pair(pair: (u8, Void)) -> u8 {
    match pair {}
}

fn from_array(items: [Void; 2]) -> u8 {
    match items {}
}

fn main() {}
