// A constant that was not imported binds, and its path is suggested.

#![allow(non_snake_case)]
#![deny(unreachable_patterns)]

mod signal {
    pub const HANGUP: i32 = 1;
}

fn reload(number: i32) -> bool {
    match number {
        HANGUP => true,
        _ => false,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
