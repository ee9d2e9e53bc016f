// An arm that ends in `?` has its own wording.

fn keep(slot: Option<u8>, wanted: bool) -> Option<u8> {
    match wanted {
        true => slot?,
        //~^ ERROR `?` operator has incompatible types
        false => None,
    }
}

fn main() {}
