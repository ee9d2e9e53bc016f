// An arm that gives an `Option` or a `Result` is told how to get at the value.

fn or_zero(slot: Option<u8>) -> u8 {
    match slot {
        Some(_) => slot,
        //~^ ERROR mismatched types
        None => 0,
    }
}

fn checked(outcome: Result<u8, ()>) -> Result<(), ()> {
    let (0 | 1..): u8 = outcome;
    //~^ ERROR mismatched types
    Ok(())
}

fn main() {}
