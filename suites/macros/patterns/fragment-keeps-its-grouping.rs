// A `pat` fragment with alternatives stays whole after `@`.
//@ check-pass
//@ edition: 2021

macro_rules! capture {
    ($value:expr, $pattern:pat) => {
        match $value {
            found @ $pattern => Some(found),
            _ => None,
        }
    };
}

fn quote(symbol: char) -> Option<char> {
    capture!(symbol, '"' | '\'')
}

fn main() {}
