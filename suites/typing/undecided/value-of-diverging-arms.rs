// A match whose arms all diverge has the type `()`, which cannot be added to.

fn next(slot: Option<u8>) {
    let value = match slot {
        None => return,
    };
    let _ = value + 1;
    //~^ ERROR cannot add `i32` to `()`
}

fn main() {}
