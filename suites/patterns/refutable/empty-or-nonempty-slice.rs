// Alternatives for empty and non-empty slices are irrefutable together.
//@ check-pass

fn touch(queue: &[u16]) {
    let ([] | [_, ..]) = queue;
}

fn main() {}
