// `..` may stand for no fields at all.
//@ check-pass

struct Pair(u8, u8);

struct Named {
    id: u8,
}

fn sum(pair: Pair, named: Named) -> u8 {
    let (Pair(a, .., b), Named { id, .. }) = (pair, named);
    a + b + id
}

fn main() {}
