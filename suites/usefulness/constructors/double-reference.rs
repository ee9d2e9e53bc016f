// Each layer of reference appears in the witness.

fn is_set(flag: &&mut Option<bool>) -> bool {
    match flag {
    //~^ ERROR non-exhaustive patterns: `&&mut Some(false)` not covered
        Some(true) => true,
        None => false,
    }
}

fn main() {}
