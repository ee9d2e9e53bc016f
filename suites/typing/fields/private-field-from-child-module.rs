// A child module sees its parent's private fields.
//@ check-pass

pub struct Key(u64);

mod debug {
    fn raw(key: super::Key) -> u64 {
        let super::Key(raw) = key;
        raw
    }
}

fn main() {}
