// The two zeros are equal, so an exclusive range between them is empty.

fn is_still(speed: f64) -> bool {
    match speed {
        -0.0..0.0 => true,
        //~^ ERROR lower bound for range pattern must be less than upper bound
        _ => false,
    }
}

fn main() {}
