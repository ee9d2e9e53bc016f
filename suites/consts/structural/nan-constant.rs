// NaN equals nothing, so it cannot be a pattern.

fn is_missing(sample: f32) -> bool {
    match sample {
        f32::NAN => true,
        //~^ ERROR cannot use NaN in patterns
        //~| NOTE evaluates to `NaN`, which is not allowed in patterns
        //~| NOTE NaNs compare inequal to everything, even themselves, so this pattern would never
        //~| HELP try using the `is_nan` method instead
        _ => false,
    }
}

fn main() {}
