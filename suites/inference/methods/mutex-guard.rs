// The value behind a lock has the mutex's type.
//@ edition: 2021

use std::sync::Mutex;

enum Phase {
    Loading,
    Ready,
}

fn is_ready(phase: &Mutex<Phase>) -> bool {
    match *phase.lock().unwrap() {
    //~^ ERROR non-exhaustive patterns: `Phase::Loading` not covered
        Phase::Ready => true,
    }
}

fn main() {}
