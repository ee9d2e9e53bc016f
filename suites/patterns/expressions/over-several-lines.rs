// An expression that covers several lines is marked as one span.

fn is_total(claimed: usize, name: &str) -> bool {
    match claimed {
        name.trim()
        //~^ ERROR expected a pattern, found an expression
            .len() => true,
        _ => false,
    }
}

fn main() {}
