// A literal as the loop variable leaves the other integers.

fn main() {
    for 0 in 0..8u8 {}
    //~^ ERROR refutable pattern in `for` loop binding
}
