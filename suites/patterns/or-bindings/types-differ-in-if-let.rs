// The mismatch in an `if let` is not described as being in a match arm.

fn report(outcome: Result<u32, bool>) {
    if let Ok(detail) | Err(detail) = outcome {}
    //~^ ERROR mismatched types
}

fn main() {}
