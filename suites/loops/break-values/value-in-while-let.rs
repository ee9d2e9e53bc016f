// `while let` cannot break with a value, even a unit.

fn drain(mut stack: Vec<u8>) {
    while let Some(_) = stack.pop() {
        break ();
        //~^ ERROR `break` with value from a `while` loop
    }
}

fn main() {}
