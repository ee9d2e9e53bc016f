// A constant in an inner block captures the name of an outer variable.

#![allow(non_upper_case_globals)]

fn main() {
    let count = 1u8;
    {
        const count: u8 = 2;
        let count = 3;
        //~^ ERROR refutable pattern in local binding
    }
}
