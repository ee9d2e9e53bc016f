// An irrefutable `let` at the end of a chain is accepted.
//@ check-pass
//@ edition: 2024

fn double(input: Option<u8>) -> u8 {
    if let Some(n) = input
        && let twice = n * 2
    {
        twice
    } else {
        0
    }
}

fn main() {}
