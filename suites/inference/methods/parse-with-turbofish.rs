// `parse` takes its error type from the `FromStr` impl.
//@ edition: 2021

fn level(text: &str) -> u8 {
    match text.trim().parse::<u8>() {
    //~^ ERROR non-exhaustive patterns: `Ok(10_u8..=u8::MAX)` not covered
        Ok(0..=9) => 1,
        Err(_) => 0,
    }
}

fn main() {}
