// An irrefutable `let` at the start of a chain is accepted.
//@ check-pass
//@ edition: 2024

fn is_long(name: &str) -> bool {
    if let length = name.len()
        && length > 8
    {
        true
    } else {
        false
    }
}

fn main() {}
