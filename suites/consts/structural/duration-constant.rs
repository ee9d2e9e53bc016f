// `Duration` derives its equality.
//@ check-pass

use std::time::Duration;

fn is_instant(delay: Duration) -> bool {
    match delay {
        Duration::ZERO => true,
        _ => false,
    }
}

fn main() {}
