// Negative and positive ranges leave out zero.

fn direction(delta: i64) -> i8 {
    match delta {
    //~^ ERROR non-exhaustive patterns: `0_i64` not covered
        ..0 => -1,
        //~^ WARN multiple ranges are one apart
        1.. => 1,
    }
}

fn main() {}
