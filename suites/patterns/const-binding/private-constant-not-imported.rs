// A constant of that name which is private is mentioned as inaccessible.

#![allow(non_snake_case)]
#![deny(unreachable_patterns)]

mod vault {
    const PIN: u16 = 1234;
}

fn unlock(entered: u16) -> bool {
    match entered {
        PIN => true,
        _ => false,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
