// `deny(warnings)` raises a lint that warns by default.

#![deny(warnings)]

fn main() {
    if let _count = 5 {}
    //~^ ERROR irrefutable `if let` pattern
}
