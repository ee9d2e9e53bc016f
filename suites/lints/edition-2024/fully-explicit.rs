// A pattern with every reference written out needs no migration.
//@ check-pass
//@ edition: 2021

#![deny(rust_2024_incompatible_pat)]

fn weight(edge: &(String, &u8)) -> u8 {
    let &(ref label, &cost) = edge;
    cost
}

fn main() {}
