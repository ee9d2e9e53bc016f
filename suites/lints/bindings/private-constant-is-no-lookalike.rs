// An unused variable is not taken for a constant that its function cannot name.

#![deny(unused_variables)]
#![allow(non_snake_case)]

mod limits {
    const DEPTH: u8 = 3;
}

fn descend(level: u8) {
    let DEPTH = level;
    //~^ ERROR unused variable: `DEPTH`
}

fn main() {}
