// A byte cast to `char` can be a bound.

const LAST_ASCII: char = 127u8 as char;

fn is_ascii(symbol: char) -> bool {
    match symbol {
    //~^ ERROR non-exhaustive patterns: `'\u{80}'` not covered
        '\0'..=LAST_ASCII => true,
        '\u{81}'.. => false,
    }
}

fn main() {}
