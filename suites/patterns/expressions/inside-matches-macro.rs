// An expression in `matches!` is reported.

fn is_next(seen: u8, last: u8) -> bool {
    matches!(seen, last + 1)
    //~^ ERROR expected a pattern, found an expression
}

fn main() {}
