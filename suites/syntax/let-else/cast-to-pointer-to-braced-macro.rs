// The brace before `else` is found at the end of a type nested in a cast.
macro_rules! byte {
    () => { u8 };
}

fn main() {
    let _address = 0 as *const byte! {} else { return };
    //~^ ERROR right curly brace `}` before `else` in a `let...else` statement not allowed
    //~| WARN irrefutable `let...else` pattern
}
