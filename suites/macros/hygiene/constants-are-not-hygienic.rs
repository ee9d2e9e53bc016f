// A caller's constant captures a macro's binding.

#![allow(non_upper_case_globals)]

macro_rules! square {
    ($value:expr) => {{
        let base = $value;
        //~^ ERROR refutable pattern in local binding
        base * base
    }};
}

const base: u32 = 10;

fn main() {
    square!(3);
}
