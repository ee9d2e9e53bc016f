// A guard applies to every alternative of its arm.

fn free(day: Option<bool>, holiday: bool) -> bool {
    match day {
    //~^ ERROR non-exhaustive patterns: `None` and `Some(true)` not covered
        Some(true) | None if holiday => true,
        Some(false) => false,
    }
}

fn main() {}
