// A character pattern does not match a string.

fn is_plus(token: &str) -> bool {
    match token {
        '+' => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
