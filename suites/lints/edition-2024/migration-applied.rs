// The migration suggestion compiles cleanly.
//@ check-pass
//@ edition: 2021
//@ run-rustfix

#![warn(rust_2024_incompatible_pat)]

fn main() {
    let [mut low, high] = &[1, 9];
    //~^ WARN cannot mutably bind by value within an implicitly-borrowing pattern in Rust 2024
    //~| WARN this changes meaning in Rust 2024
    low += high;
    println!("{low}");
}
