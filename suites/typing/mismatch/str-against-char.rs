// A one-letter string on a character gets the suggestion to change the quotes.

fn is_comma(symbol: char) -> bool {
    match symbol {
        "," => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
