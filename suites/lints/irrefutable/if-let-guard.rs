// An `if let` guard that always matches is linted.
//@ check-pass
//@ edition: 2021

fn area(side: Option<u32>) -> u32 {
    match side {
        Some(n) if let square = n * n => square,
        //~^ WARN irrefutable `if let` guard pattern
        _ => 0,
    }
}

fn main() {}
