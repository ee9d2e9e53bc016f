// Floats always need a wildcard.

fn is_unit(scale: f64) -> bool {
    match scale {
    //~^ ERROR non-exhaustive patterns: `_` not covered
        1.0 => true,
        0.0 => false,
    }
}

fn main() {}
