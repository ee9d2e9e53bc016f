// A constant from another crate captures a binding.
//@ edition: 2021
//@ aux-crate: limits=limits.rs

use limits::MAX_DEPTH;

fn main() {
    let MAX_DEPTH = 3;
    //~^ ERROR refutable pattern in local binding
}
