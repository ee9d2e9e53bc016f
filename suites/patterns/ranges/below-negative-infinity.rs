// Nothing lies below negative infinity.

fn impossible(value: f32) -> bool {
    match value {
        ..f32::NEG_INFINITY => true,
        //~^ ERROR exclusive upper bound for a range bound cannot be the minimum
        _ => false,
    }
}

fn main() {}
