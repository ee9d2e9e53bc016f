// A constant used in a guard does not affect the binding beside it.
//@ check-pass

#![deny(unreachable_patterns)]

const LIMIT: u8 = 9;

fn digit(value: u8) -> Option<u8> {
    match value {
        limit if limit <= LIMIT => Some(limit),
        _ => None,
    }
}

fn main() {}
