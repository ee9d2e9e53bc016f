// Typographic quotes in a pattern are recognised.

fn is_no(word: &str) -> bool {
    match word {
        “no” => true,
        //~^ ERROR unknown start of token: \u{201c}
        //~| ERROR unknown start of token: \u{201d}
        _ => false,
    }
}

fn main() {}
