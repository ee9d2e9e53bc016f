// A shared reference outside a mutable one makes the bindings shared.

fn describe(slot: &&mut Option<bool>) {
    if let Some(flag) = slot {
        match flag {
        //~^ ERROR non-exhaustive patterns: `&true` not covered
            false => {}
        }
    }
}

fn main() {}
