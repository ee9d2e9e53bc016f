// Parentheses let one `@` cover all alternatives.
//@ check-pass

#![deny(unreachable_patterns)]

fn bracket(symbol: char) -> Option<char> {
    match symbol {
        open @ ('(' | '[' | '{') => Some(open),
        _ => None,
    }
}

fn main() {}
