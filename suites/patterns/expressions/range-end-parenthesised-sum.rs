// A parenthesised sum as a bound gets two errors.

const BASE: i32 = 10;

fn is_near(value: i32) -> bool {
    match value {
        0..=(BASE + 5) => true,
        //~^ ERROR range pattern bounds cannot have parentheses
        //~| ERROR expected a pattern range bound, found an expression
        _ => false,
    }
}

fn main() {}
