// Negative bounds are ordered by value, not by magnitude.

fn is_frost(celsius: i8) -> bool {
    match celsius {
        -1..-20 => true,
        //~^ ERROR lower bound for range pattern must be less than upper bound
        _ => false,
    }
}

fn main() {}
