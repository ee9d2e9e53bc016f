// Quotes and control characters are escaped in witnesses.

fn is_plain(symbol: char) -> bool {
    match symbol {
    //~^ ERROR non-exhaustive patterns: `'\n'`, `'\''` and `'\'` not covered
        '\0'..='\t' | '\u{b}'..='&' | '('..='[' | ']'..=char::MAX => true,
    }
}

fn main() {}
