// A constant that is not in scope leaves the name free.
//@ check-pass

#![allow(non_upper_case_globals)]

mod layout {
    pub const margin: u8 = 4;
}

fn main() {
    let margin = layout::margin * 2;
}
