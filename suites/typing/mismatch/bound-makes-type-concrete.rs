// An equality bound lets a pattern take an associated type apart.
//@ check-pass

fn keys<I>(entries: I)
where
    I: IntoIterator<Item = (char, [u8; 2])>,
{
    for (key, [low, high]) in entries {}
}

fn main() {}
