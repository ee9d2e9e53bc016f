// `&` under an implicit borrow is flagged, and other bindings gain `ref`.
//@ edition: 2021

#![deny(rust_2024_incompatible_pat)]

fn weight(edge: &(String, &u8)) -> u8 {
    let (label, &cost) = edge;
    //~^ ERROR cannot explicitly dereference within an implicitly-borrowing pattern in Rust 2024
    //~| WARN this changes meaning in Rust 2024
    cost
}

fn main() {}
