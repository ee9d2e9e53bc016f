// A variant passed as a function fixes the mapped type.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

enum Value {
    Number(u8),
    Missing,
}

fn read(raw: Option<u8>) -> u8 {
    match raw.map(Value::Number).unwrap_or(Value::Missing) {
        Value::Number(n) => n,
        Value::Missing => 0,
    }
}

fn main() {}
