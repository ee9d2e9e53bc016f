// The new arm is inserted before a comment that trails the last one.

fn weight(unit: Option<char>) -> u32 {
    match unit {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some('k') => 1000,
        Some(_) => 1, // grams by default
    }
}

fn main() {}
