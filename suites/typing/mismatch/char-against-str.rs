// A character pattern on a string gets the suggestion to change the quotes.

fn is_plus(token: &str) -> bool {
    match token {
        '+' => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
