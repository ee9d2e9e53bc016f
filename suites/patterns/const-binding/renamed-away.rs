// Importing a constant under another name frees the original.
//@ check-pass

#![allow(non_upper_case_globals)]

mod units {
    pub const mile: u32 = 1609;
}

use units::mile as MILE;

fn main() {
    let mile = MILE;
}
