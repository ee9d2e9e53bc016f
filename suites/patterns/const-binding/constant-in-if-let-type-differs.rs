// A constant of another type in a variant is explained as a constant.

#![allow(non_upper_case_globals)]

const name: &str = "guest";

fn greet(id: Option<u32>) {
    if let Some(name) = id {}
    //~^ ERROR mismatched types
}

fn main() {}
