// A constant nested in a `let` pattern makes it refutable.

#![allow(non_upper_case_globals)]

const height: u8 = 24;

fn main() {
    let (width, height) = (132, 50);
    //~^ ERROR refutable pattern in local binding
}
