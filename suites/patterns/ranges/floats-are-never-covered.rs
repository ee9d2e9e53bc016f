// Float ranges over the whole line still need a wildcard.

fn is_negative(value: f32) -> bool {
    match value {
    //~^ ERROR non-exhaustive patterns: `_` not covered
        ..0.0 => true,
        0.0.. => false,
    }
}

fn main() {}
