// One side of `@` must be a binding.

fn both(slot: Option<u8>) {
    match slot {
        Some(_) @ Some(1) => {}
        //~^ ERROR left-hand side of `@` must be a binding
    }
}

fn main() {}
