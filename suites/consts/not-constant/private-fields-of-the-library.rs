// A constant of a library type with private fields covers one value of it.

use std::time::Duration;

fn is_instant(wait: Duration) {
    match wait {
    //~^ ERROR non-exhaustive patterns: `Duration { secs: 1_u64..=u64::MAX, .. }` not covered
        Duration::ZERO => {}
    }
}

fn main() {}
