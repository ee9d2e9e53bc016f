// Negative zero is covered by zero.

#![deny(unreachable_patterns)]

fn is_rest(speed: f64) -> bool {
    match speed {
        0.0 => true,
        -0.0 => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
