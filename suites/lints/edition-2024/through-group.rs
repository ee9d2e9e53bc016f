// The lint is part of the 2024 compatibility group.
//@ edition: 2021

#![deny(rust_2024_compatibility)]

struct Counter {
    hits: u64,
}

fn bump(counter: &mut Counter) {
    let Counter { ref mut hits } = counter;
    //~^ ERROR cannot explicitly borrow within an implicitly-borrowing pattern in Rust 2024
    //~| WARN this changes meaning in Rust 2024
    *hits += 1;
}

fn main() {}
