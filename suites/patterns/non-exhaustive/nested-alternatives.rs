// Or-patterns inside a variant count towards coverage.
//@ check-pass

#![deny(unreachable_patterns)]

fn vote(ballot: Result<Option<bool>, ()>) -> i8 {
    match ballot {
        Ok(Some(true | false)) => 1,
        Ok(None) | Err(()) => 0,
    }
}

fn main() {}
