// A repeated alternative in `matches!` is unreachable.
//@ edition: 2021

#![deny(unreachable_patterns)]

fn is_bracket(symbol: char) -> bool {
    matches!(symbol, '(' | ')' | '(')
    //~^ ERROR unreachable pattern
}

fn main() {}
