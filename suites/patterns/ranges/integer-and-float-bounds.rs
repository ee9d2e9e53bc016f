// An integer bound does not stand in for a float.

fn is_ratio(value: f64) -> bool {
    match value {
        0..=1.0 => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
