// A constant of another type in `let` is a mismatch that explains the capture.

#![allow(non_upper_case_globals)]

const title: &str = "untitled";
//~^ NOTE constant defined here

fn main() {
    let title = 12u32;
    //~^ ERROR mismatched types
    //~| NOTE expected `u32`, found `&str`
    //~| NOTE this expression has type `u32`
    //~| NOTE `title` is interpreted as a constant, not a new binding
    //~| HELP introduce a new binding instead
}
