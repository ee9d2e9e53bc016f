// Alternatives that cover the type make an `if let` irrefutable.
//@ check-pass

fn slot(search: Result<usize, usize>) {
    if let Ok(at) | Err(at) = search {}
    //~^ WARN irrefutable `if let` pattern
}

fn main() {}
