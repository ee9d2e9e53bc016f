// An `if let` guard is a guard, whatever its pattern.
//@ edition: 2021

fn lookup(key: Option<u8>, cached: Option<u8>) -> u8 {
    match key {
    //~^ ERROR non-exhaustive patterns: `Some(_)` not covered
        None => 0,
        Some(_) if let Some(hit) = cached => hit,
    }
}

fn main() {}
