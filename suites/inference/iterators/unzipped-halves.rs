// `unzip` fills the collections that the annotation names.
//@ edition: 2021

fn main() {
    let (ids, flags): (Vec<_>, Vec<_>) = [(1u8, true)].into_iter().unzip();
    match (ids.first(), flags.as_slice()) {
    //~^ ERROR non-exhaustive patterns: `(Some(_), &[_, ..])` not covered
        (None, _) | (_, []) => {}
    }
}
