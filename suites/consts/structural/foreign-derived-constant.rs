// A foreign constant of a derived type counts towards coverage.
//@ check-pass
//@ edition: 2021
//@ aux-crate: money=money.rs

#![deny(unreachable_patterns)]

fn decimals(currency: money::Currency) -> u8 {
    match currency {
        money::HOME => 2,
        money::Currency::Yen => 0,
    }
}

fn main() {}
