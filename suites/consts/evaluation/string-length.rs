// The length of a string constant is known.

const PREFIX: &str = "héllo";
const SKIP: u8 = PREFIX.len() as u8;

fn in_prefix(at: u8) -> bool {
    match at {
    //~^ ERROR non-exhaustive patterns: `6_u8..=u8::MAX` not covered
        0..SKIP => true,
    }
}

fn main() {}
