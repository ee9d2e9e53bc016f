// The rest of a fully matched array is an empty array.
//@ check-pass

fn both(pair: [u8; 2]) {
    let [a, none @ .., b] = pair;
    let [] = none;
}

fn main() {}
