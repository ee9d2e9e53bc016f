// A lint that will become an error is listed in the future-incompatibility report even where it is allowed.
//@ check-pass

#![allow(ill_formed_attribute_input)]

#[inline = "always"]
fn double(value: u32) -> u32 {
    value * 2
}

fn main() {
    double(4);
}
