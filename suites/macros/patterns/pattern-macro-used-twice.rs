// Two uses of one pattern macro are told apart by their call sites.

#![deny(unreachable_patterns)]

macro_rules! blank {
    () => {
        b' ' | b'\t'
        //~^ ERROR unreachable pattern
    };
}

fn class(byte: u8) -> u8 {
    match byte {
        blank!() => 0,
        blank!() => 1,
        _ => 2,
    }
}

fn main() {}
