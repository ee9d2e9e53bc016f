// A binding that is a constant's name in lower case gets the constant suggested.

#![deny(unreachable_patterns)]

const EOF: i32 = -1;

fn at_end(read: i32) -> bool {
    match read {
        eof => true,
        _ => false,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
