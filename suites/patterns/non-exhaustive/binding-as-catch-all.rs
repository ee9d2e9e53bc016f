// A binding covers whatever the arms above it left.
//@ check-pass

#![deny(unreachable_patterns)]

fn escape(symbol: char) -> char {
    match symbol {
        'n' => '\n',
        't' => '\t',
        other => other,
    }
}

fn main() {}
