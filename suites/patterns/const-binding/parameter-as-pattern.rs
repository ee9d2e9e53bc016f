// A parameter's name in a pattern makes the arms after it unreachable.

#![deny(unreachable_patterns)]

fn is_quote(symbol: char, quote: char) -> bool {
    match symbol {
        quote => true,
        '`' => true,
        //~^ ERROR unreachable pattern
        _ => false,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
