// A vector matches once it is sliced, in any of the usual ways.
//@ check-pass

fn total(mut bills: Vec<u8>) -> u8 {
    if let [only] = bills[..] {
        return only;
    }
    if let [first, ..] = bills.as_mut_slice() {
        *first = 0;
    }
    match &*bills {
        [.., last] => *last,
        [] => 0,
    }
}

fn main() {}
