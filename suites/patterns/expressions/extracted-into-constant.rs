// The same arithmetic is accepted once it has a name.
//@ check-pass

const CAPACITY: usize = 32;

fn nearly_full(used: usize) -> bool {
    const LAST: usize = CAPACITY - 1;
    match used {
        LAST => true,
        _ => false,
    }
}

fn main() {}
