// A method with a `Pin<&mut Self>` receiver is found.
//@ edition: 2021

use std::pin::Pin;

struct Timer;

impl Timer {
    fn fired(self: Pin<&mut Self>) -> Option<u64> {
        None
    }
}

fn when(mut timer: Pin<Box<Timer>>) -> u64 {
    match timer.as_mut().fired() {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(at) => at,
    }
}

fn main() {}
