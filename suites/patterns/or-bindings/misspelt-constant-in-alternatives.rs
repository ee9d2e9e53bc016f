// A misspelt constant is a binding, and the similar constant is suggested.

#![allow(non_snake_case)]

const SPACE: u8 = 32;
const NEWLINE: u8 = 10;

fn is_blank(byte: u8) -> bool {
    match byte {
        SPACE | NEWLIN => true,
        //~^ ERROR variable `NEWLIN` is not bound in all patterns
    }
}

fn main() {}
