// A scrutinee that covers several lines is marked from start to end.

fn overlap(left: Option<u32>, right: Option<u32>) -> bool {
    match (
    //~^ ERROR non-exhaustive patterns: `(None, Some(_))` and `(Some(_), None)` not covered
        left,
        right,
    ) {
        (Some(a), Some(b)) => a == b,
        (None, None) => true,
    }
}

fn main() {}
