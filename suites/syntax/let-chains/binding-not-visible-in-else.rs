// A chain's bindings do not reach the `else` block.
//@ edition: 2024

fn get(slot: Option<u8>) -> u8 {
    if let Some(n) = slot && n > 5 { 5 } else { n }
    //~^ ERROR cannot find value `n` in this scope
}

fn main() {}
