// Fixed lengths leave every longer slice.

fn mean(values: &[f32]) -> f32 {
    match values {
    //~^ ERROR non-exhaustive patterns: `&[_, _, _, ..]` not covered
        [] => 0.0,
        [only] => *only,
        [a, b] => (a + b) / 2.0,
    }
}

fn main() {}
