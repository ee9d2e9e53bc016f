// `if` after an open range starts a guard, not a bound.
//@ check-pass

#![deny(unreachable_patterns)]

fn is_bulk(quantity: u32, member: bool) -> bool {
    match quantity {
        10.. if member => true,
        100.. | 42 => true,
        _ => false,
    }
}

fn main() {}
