// A number before a colon in braces is a field, not an expression.
//@ check-pass

struct Pair(u8, u8);

fn second(pair: Pair) -> u8 {
    let Pair { 1: second, 0: _ } = pair;
    second
}

fn main() {}
