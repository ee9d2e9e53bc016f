// A constant local to another function leaves the name free.
//@ check-pass

#![allow(non_upper_case_globals)]

fn buffer() -> usize {
    const size: usize = 512;
    size
}

fn main() {
    let size = buffer();
}
