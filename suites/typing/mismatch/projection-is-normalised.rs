// A pattern sees through an associated type.
//@ check-pass

fn first(item: <Vec<(u8, bool)> as IntoIterator>::Item) -> u8 {
    let (id, _) = item;
    id
}

fn main() {}
