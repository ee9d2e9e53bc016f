// `Ok()` on a unit result gets the suggestion to write `Ok(())`.

fn saved(outcome: Result<(), String>) -> bool {
    match outcome {
        Ok() => true,
        //~^ ERROR this pattern has 0 fields, but the corresponding tuple variant has 1 field
        Err(_) => false,
    }
}

fn main() {}
