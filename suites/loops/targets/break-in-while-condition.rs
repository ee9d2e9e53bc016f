// A `break` in a `while` condition needs a label.

fn wait(slot: Option<bool>) {
    while match slot {
        Some(busy) => busy,
        None => break,
        //~^ ERROR `break` or `continue` with no label in the condition of a `while` loop
    } {}
}

fn main() {}
