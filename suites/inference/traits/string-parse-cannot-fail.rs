// Parsing into a `String` has an empty error type.
//@ check-pass
//@ edition: 2021

fn own(text: &str) -> String {
    let Ok(owned) = text.parse::<String>();
    owned
}

fn main() {}
