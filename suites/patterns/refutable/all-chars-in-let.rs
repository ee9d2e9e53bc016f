// A range over every character is irrefutable.
//@ check-pass

fn keep(symbol: char) -> char {
    let any @ '\0'..='\u{10ffff}' = symbol;
    any
}

fn main() {}
