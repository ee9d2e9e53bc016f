// A local enum inside `Result` appears in the witness.

enum Fault {
    Timeout,
    Refused,
}

fn should_retry(outcome: Result<(), Fault>) -> bool {
    match outcome {
    //~^ ERROR non-exhaustive patterns: `Err(Fault::Refused)` not covered
        Ok(()) => false,
        Err(Fault::Timeout) => true,
    }
}

fn main() {}
