// A link cannot use a binding from a later link.
//@ edition: 2024

fn check(slot: Option<u8>) {
    if n > 0 && let Some(n) = slot {}
    //~^ ERROR cannot find value `n` in this scope
}

fn main() {}
