// A glob import can turn a binding into a constant pattern.

#![allow(non_upper_case_globals)]

mod keys {
    pub const tab: char = '\t';
    pub const escape: char = '\x1b';
}

use keys::*;

fn main() {
    let escape = '\\';
    //~^ ERROR refutable pattern in local binding
}
