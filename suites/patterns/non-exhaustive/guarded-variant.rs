// A variant whose only arm has a guard is not covered.

fn discount(coupon: Option<u32>) -> u32 {
    match coupon {
    //~^ ERROR non-exhaustive patterns: `Some(_)` not covered
        Some(cents) if cents < 500 => cents,
        None => 0,
    }
}

fn main() {}
