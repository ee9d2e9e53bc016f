// A pattern macro cannot expand to nothing.

macro_rules! nothing {
    () => {};
}

fn main() {
    let nothing!() = 1;
    //~^ ERROR macro expansion ends with an incomplete expression: expected pattern
}
