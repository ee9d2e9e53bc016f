// A match in an array's length is checked.

fn main() {
    let buffer = [0u8; match 2u8 {
    //~^ ERROR non-exhaustive patterns: `0_u8..=1_u8` and `3_u8..=u8::MAX` not covered
        2 => 16,
    }];
}
