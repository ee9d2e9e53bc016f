// `mut` under an implicit borrow is flagged for migration.
//@ edition: 2021

#![deny(rust_2024_incompatible_pat)]
//~^ NOTE the lint level is defined here

fn next(entry: &(u32, u32)) -> u32 {
    let (mut id, _) = entry;
    //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern in Rust 2024
    //~| NOTE `mut` binding modifier not allowed when implicitly borrowing
    //~| WARN this changes meaning in Rust 2024
    //~| NOTE for more information, see
    //~| NOTE matching on a reference type with a non-reference pattern implicitly borrows the
    //~| NOTE this non-reference pattern matches on a reference type `&_`
    //~| HELP match on the reference with a reference pattern to avoid implicitly borrowing
    id += 1;
    id
}

fn main() {}
