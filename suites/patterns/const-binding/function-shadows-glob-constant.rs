// A local function hides a glob-imported constant, so the name binds.
//@ check-pass

#![allow(non_upper_case_globals)]

mod presets {
    pub const gain: i8 = 3;
}

use presets::*;

fn gain() -> i8 {
    6
}

fn main() {
    let gain = gain();
}
