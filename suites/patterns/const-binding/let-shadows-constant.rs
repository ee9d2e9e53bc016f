// A `let` named like a constant matches it instead of binding.

#![allow(non_upper_case_globals)]

const limit: u8 = 10;
//~^ NOTE missing patterns are not covered because `limit` is interpreted as a constant pattern, not

fn main() {
    let limit = 25;
    //~^ ERROR refutable pattern in local binding
    //~| NOTE patterns `0_u8..=9_u8` and `11_u8..=u8::MAX` not covered
    //~| NOTE `let` bindings require an "irrefutable pattern", like a `struct` or an `enum` with
    //~| NOTE for more information, visit https://doc.rust-lang.org/book/ch19-02-refutability.html
    //~| NOTE the matched value is of type `u8`
    //~| HELP introduce a variable instead
}
