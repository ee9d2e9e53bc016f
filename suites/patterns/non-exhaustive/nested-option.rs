// The witness goes as deep as the arms do.

fn patch(field: Option<Option<u32>>) -> u32 {
    match field {
    //~^ ERROR non-exhaustive patterns: `Some(None)` not covered
        Some(Some(value)) => value,
        None => 0,
    }
}

fn main() {}
