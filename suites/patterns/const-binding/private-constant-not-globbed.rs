// A glob does not import a private constant.
//@ check-pass

#![allow(non_upper_case_globals)]

mod cache {
    const capacity: usize = 16;
    pub fn default_capacity() -> usize {
        capacity
    }
}

use cache::*;

fn main() {
    let capacity = default_capacity();
}
