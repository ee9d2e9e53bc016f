// The first signed 128-bit value is named `i128::MIN`.

fn can_negate(value: i128) -> bool {
    match value {
    //~^ ERROR non-exhaustive patterns: `i128::MIN` not covered
        -170141183460469231731687303715884105727.. => true,
    }
}

fn main() {}
