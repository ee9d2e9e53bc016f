// A pattern macro from another crate names its own variant through `$crate`.
//@ edition: 2021
//@ aux-crate: helpers=helpers.rs

fn points(verdict: helpers::Verdict) -> u8 {
    match verdict {
    //~^ ERROR non-exhaustive patterns: `Verdict::Fail` not covered
        helpers::passed!() => 1,
    }
}

fn main() {}
