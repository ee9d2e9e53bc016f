// The checker does not know that a remainder is small.

fn parity(n: u32) -> &'static str {
    match n % 2 {
    //~^ ERROR non-exhaustive patterns: `2_u32..=u32::MAX` not covered
        0 => "even",
        1 => "odd",
    }
}

fn main() {}
