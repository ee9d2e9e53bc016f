// A `ref` that repeats the default mode can just be removed.
//@ edition: 2021

#![deny(rust_2024_incompatible_pat)]

fn length(name: &Option<String>) -> usize {
    match name {
        Some(ref text) => text.len(),
        //~^ ERROR cannot explicitly borrow within an implicitly-borrowing pattern in Rust 2024
        //~| WARN this changes meaning in Rust 2024
        None => 0,
    }
}

fn main() {}
