// An expression in `if let` is reported without the guard suggestion.

fn is_next(seen: Option<u32>, last: u32) -> bool {
    if let Some(last + 1) = seen { true } else { false }
    //~^ ERROR expected a pattern, found an expression
}

fn main() {}
