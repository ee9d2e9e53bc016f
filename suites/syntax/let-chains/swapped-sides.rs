// The pattern comes first in `if let`.
//@ edition: 2024

fn check(slot: Option<u8>) {
    if let slot = Some(n) {}
    //~^ ERROR cannot find value `n` in this scope
}

fn main() {}
