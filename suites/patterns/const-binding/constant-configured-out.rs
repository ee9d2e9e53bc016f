// A constant that is configured out captures nothing.
//@ check-pass

#![allow(non_upper_case_globals)]

#[cfg(any())]
const verbose: bool = true;

fn main() {
    let verbose = false;
}
