// An empty variant behind a raw pointer needs its arm.

enum Never {}

unsafe fn load(slot: *const Option<Never>) {
    match *slot {
    //~^ ERROR non-exhaustive patterns: `Some(_)` not covered
        None => {}
    }
}

fn main() {}
