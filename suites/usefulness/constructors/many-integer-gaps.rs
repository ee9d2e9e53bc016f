// Integer witnesses past the third are counted.

fn coin(cents: u8) -> bool {
    match cents {
    //~^ ERROR non-exhaustive patterns: `0_u8`, `2_u8..=4_u8`, `6_u8..=9_u8` and 3 more not covered
        1 | 5 | 10 | 25 | 50 => true,
    }
}

fn main() {}
