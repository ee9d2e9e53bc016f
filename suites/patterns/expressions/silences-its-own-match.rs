// A match with an expression for a pattern is not also called incomplete.

fn remainder(total: u8, size: u8) -> u8 {
    match total {
        size % 4 => 0,
        //~^ ERROR expected a pattern, found an expression
    }
}

fn main() {}
