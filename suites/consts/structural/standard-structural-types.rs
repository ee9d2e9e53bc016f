// Ranges, `Wrapping` and orderings can be constant patterns.
//@ check-pass

use std::{cmp::Ordering, num::Wrapping, ops::Range};

const IDLE: (Range<u8>, Wrapping<u8>, Ordering) = (0..0, Wrapping(0), Ordering::Equal);

fn is_idle(state: (Range<u8>, Wrapping<u8>, Ordering)) -> bool {
    matches!(state, IDLE)
}

fn main() {}
