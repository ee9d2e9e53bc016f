// Both sides of a `Result` together are irrefutable.
//@ check-pass

fn slot(search: Result<usize, usize>) -> usize {
    let (Ok(index) | Err(index)) = search;
    index
}

fn main() {}
