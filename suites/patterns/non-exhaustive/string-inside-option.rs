// An unmatched string nested in `Some` is written as a wildcard.

fn colour(flag: Option<&str>) -> bool {
    match flag {
    //~^ ERROR non-exhaustive patterns: `Some(&_)` not covered
        Some("always") => true,
        Some("never") | None => false,
    }
}

fn main() {}
