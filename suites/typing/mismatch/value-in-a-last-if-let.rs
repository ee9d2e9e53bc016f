// An `if let` with no `else` gives `()`, even at the end of a function.

fn show(slot: Option<u8>) {
    if let Some(value) = slot {
        value
        //~^ ERROR mismatched types
    }
}

fn main() {}
