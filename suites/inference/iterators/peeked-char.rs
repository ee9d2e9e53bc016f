// Peeking gives a reference to the item.
//@ edition: 2021

fn is_number(source: &str) -> bool {
    let mut chars = source.chars().peekable();
    match chars.peek() {
    //~^ ERROR non-exhaustive patterns: `Some(&'\0'..='/')`, `Some(&':'..='\u{d7ff}')` and
        Some('0'..='9') => true,
        None => false,
    }
}

fn main() {}
