// A constant imported as `_` captures nothing.
//@ check-pass

#![allow(non_upper_case_globals)]

mod limits {
    pub const depth: u8 = 3;
}

use limits::depth as _;

fn main() {
    let depth = 7u64;
}
