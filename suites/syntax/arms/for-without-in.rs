// A `for` pattern must be followed by `in`.

fn main() {
    for day of 1..8 {}
    //~^ ERROR missing `in` in `for` loop
}
