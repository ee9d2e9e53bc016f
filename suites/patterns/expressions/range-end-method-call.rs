// A method call as a bound is reported.

fn fits(value: u32) -> bool {
    match value {
        0..2u32.pow(10) => true,
        //~^ ERROR expected a pattern range bound, found an expression
        _ => false,
    }
}

fn main() {}
