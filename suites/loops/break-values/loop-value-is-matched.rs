// The type that a `break` gives the loop is the one that is matched.

fn wait(ready: bool) {
    match loop {
    //~^ ERROR non-exhaustive patterns: `Some(false)` not covered
        break Some(ready);
    } {
        Some(true) => {}
        None => {}
    }
}

fn main() {}
