// Arithmetic on a constant is not a pattern.

const CAPACITY: usize = 32;

fn nearly_full(used: usize) -> bool {
    match used {
        CAPACITY - 1 => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
