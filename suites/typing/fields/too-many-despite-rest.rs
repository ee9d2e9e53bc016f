// A rest does not make room for extra fields.

struct Pair(u8, u8);

fn split(pair: Pair) {
    let Pair(a, b, .., c) = pair;
    //~^ ERROR this pattern has 3 fields, but the corresponding tuple struct has 2 fields
}

fn main() {}
