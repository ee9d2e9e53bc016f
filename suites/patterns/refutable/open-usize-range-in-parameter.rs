// `0..` is irrefutable even for `usize`.
//@ check-pass

fn reserve(capacity @ 0..: usize) -> usize {
    capacity * 2
}

fn main() {}
