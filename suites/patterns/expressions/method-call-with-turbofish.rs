// A method call with generic arguments is read whole.

fn is_expected(parsed: Option<u8>, digits: &[u8]) -> bool {
    match parsed {
        Some(digits.iter().sum::<u8>()) => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
