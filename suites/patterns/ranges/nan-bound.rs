// NaN cannot be a range bound.

fn is_positive(value: f64) -> bool {
    match value {
        0.0..=f64::NAN => true,
        //~^ ERROR cannot use NaN in patterns
        _ => false,
    }
}

fn main() {}
