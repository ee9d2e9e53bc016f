// A match in unreachable code is still checked.

fn early(flag: bool) -> u8 {
    return 0;
    match flag {
    //~^ ERROR non-exhaustive patterns: `false` not covered
        true => 1,
    }
}

fn main() {}
