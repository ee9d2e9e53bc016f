// A plain number where a `NonZero` is expected is offered its constructor.

use std::num::NonZeroU8;

fn at_least_one(given: Option<NonZeroU8>) -> NonZeroU8 {
    match given {
        Some(count) => count,
        None => 1,
        //~^ ERROR `match` arms have incompatible types
    }
}

fn checked(count: u8) -> Option<NonZeroU8> {
    match count {
        0 => None,
        other => other,
        //~^ ERROR `match` arms have incompatible types
    }
}

fn main() {}
