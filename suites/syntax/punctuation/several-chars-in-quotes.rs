// A word in single quotes gets the string suggestion.

fn is_yes(word: &str) -> bool {
    match word {
        'yes' => true,
        //~^ ERROR character literal may only contain one codepoint
        _ => false,
    }
}

fn main() {}
