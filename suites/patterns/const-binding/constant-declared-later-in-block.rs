// A constant declared further down the block already captures the name.

#![allow(non_upper_case_globals)]

fn main() {
    let depth = 2;
    //~^ ERROR refutable pattern in local binding
    const depth: i64 = 1;
}
