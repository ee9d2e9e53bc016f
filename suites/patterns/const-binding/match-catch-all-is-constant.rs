// A would-be catch-all arm that names a constant leaves the match incomplete.

#![allow(non_upper_case_globals)]

const other: u8 = 9;
//~^ NOTE constant `other` defined here

fn pieces(count: u8) -> u8 {
    match count {
    //~^ ERROR non-exhaustive patterns: `1_u8..=8_u8` and `10_u8..=u8::MAX` not covered
    //~| NOTE patterns `1_u8..=8_u8` and `10_u8..=u8::MAX` not covered
    //~| NOTE the matched value is of type `u8`
        0 => 0,
        other => 1,
        //~^ NOTE this pattern doesn't introduce a new catch-all binding, but rather pattern matches
        //~| HELP if you meant to introduce a binding, use a different name
        //~| HELP ensure that all possible cases are being handled by adding a match arm with a
    }
}

fn main() {}
