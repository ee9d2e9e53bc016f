// A `continue` in a `while let` scrutinee needs a label.

fn poll(idle: bool) {
    while let Some(_) = if idle { continue } else { Some(1) } {}
    //~^ ERROR `break` or `continue` with no label in the condition of a `while` loop
}

fn main() {}
