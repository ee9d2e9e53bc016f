// Characters are covered without mentioning the surrogates.
//@ check-pass

#![deny(unreachable_patterns)]

fn is_low(symbol: char) -> bool {
    match symbol {
        '\0'..='\u{d7ff}' => true,
        '\u{e000}'..=char::MAX => false,
    }
}

fn main() {}
