// The definition note for `Option` points into the standard library.

fn age(known: Option<u8>) -> u8 {
    match known {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(years) => years,
    }
}

fn main() {}
