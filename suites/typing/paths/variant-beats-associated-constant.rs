// A variant is chosen over an associated constant of the same name.
//@ check-pass

#![deny(unreachable_patterns)]

enum Limit {
    MAX,
    Custom(u8),
}

impl Limit {
    const MAX: u8 = 255;
}

fn get(limit: Limit) -> u8 {
    match limit {
        Limit::MAX => 255,
        Limit::Custom(n) => n,
    }
}

fn main() {}
