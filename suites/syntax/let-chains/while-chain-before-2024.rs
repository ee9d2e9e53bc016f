// Each `let` in a `while` chain is reported before 2024.
//@ edition: 2021

fn merge(mut left: Vec<u8>, mut right: Vec<u8>) {
    while let Some(a) = left.pop() && let Some(b) = right.pop() {}
    //~^ ERROR let chains are only allowed in Rust 2024 or later
    //~| ERROR let chains are only allowed in Rust 2024 or later
}

fn main() {}
