// A binding named like a variant that has fields is not linted.
//@ check-pass

#![allow(non_snake_case)]

enum Input {
    Text(String),
    Eof,
}

fn consume(input: Input) {
    match input {
        Input::Eof => {}
        Text => {}
    }
}

fn main() {}
