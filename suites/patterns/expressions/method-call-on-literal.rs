// A method call on a string literal is an expression.

fn is_yes(answer: String) -> bool {
    match answer {
        "yes".to_string() => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
