// A field reached through `&self` may not omit its empty variant.

use std::convert::Infallible;

struct Task {
    outcome: Result<u8, Infallible>,
}

impl Task {
    fn code(&self) -> u8 {
        match self.outcome {
        //~^ ERROR non-exhaustive patterns: `Err(_)` not covered
            Ok(code) => code,
        }
    }
}

fn main() {}
