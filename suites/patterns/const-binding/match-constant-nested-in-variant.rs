// A constant inside a variant leaves the variant's other values.

const ROOT: u32 = 0;

fn owner(uid: Option<u32>) -> u8 {
    match uid {
    //~^ ERROR non-exhaustive patterns: `Some(1_u32..=u32::MAX)` not covered
        Some(ROOT) => 0,
        None => 1,
    }
}

fn main() {}
