// A pattern with no modifiers needs no migration.
//@ check-pass
//@ edition: 2021

#![deny(rust_2024_incompatible_pat)]

fn swap(pair: &mut (u8, u8)) {
    let (left, right) = pair;
    std::mem::swap(left, right);
}

fn main() {}
