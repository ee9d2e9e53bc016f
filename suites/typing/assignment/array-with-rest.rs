// An array on the left may have a rest.
//@ check-pass

fn ends(row: [u8; 5]) -> u8 {
    let (first, last);
    [first, .., last] = row;
    last - first
}

fn main() {}
