// With deref patterns, a string is still a reference where no text is expected.

#![feature(deref_patterns)]
#![allow(incomplete_features)]

fn main() {
    if let Some("one") = Box::new(Some(1u8)) {}
    //~^ ERROR mismatched types
}
