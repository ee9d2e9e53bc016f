// Arithmetic in a range's end is reported as a bound.

const SLOTS: u8 = 12;

fn in_table(slot: u8) -> bool {
    match slot {
    //~^ HELP consider extracting the expression into a `const`
        0..=SLOTS - 1 => true,
        //~^ ERROR expected a pattern range bound, found an expression
        //~| NOTE not a pattern
        //~| NOTE arbitrary expressions are not allowed in patterns
        _ => false,
    }
}

fn main() {}
