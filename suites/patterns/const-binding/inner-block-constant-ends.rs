// A constant's reach ends with its block.
//@ check-pass

#![allow(non_upper_case_globals)]

fn main() {
    {
        const scale: u8 = 2;
    }
    let scale = 0.5;
}
