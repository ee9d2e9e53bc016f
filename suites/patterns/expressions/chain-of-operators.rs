// A chain of operators is reported as one expression.

fn is_day(seconds: u32) -> bool {
    match seconds {
        24 * 60 * 60 + 1 => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
