// `ref` in one alternative agrees with `ref` in another under different parents.
//@ check-pass

fn name(entry: &(Option<String>, String)) -> &String {
    match *entry {
        (Some(ref name), _) | (None, ref name) => name,
    }
}

fn main() {}
