// The closure of a thread local's `with` gets its type.
//@ edition: 2021

use std::cell::Cell;

thread_local! { static LAST: Cell<Option<bool>> = Cell::new(None); }

fn main() {
    LAST.with(|last| match last.get() {
    //~^ ERROR non-exhaustive patterns: `Some(false)` not covered
        Some(true) | None => {}
    });
}
