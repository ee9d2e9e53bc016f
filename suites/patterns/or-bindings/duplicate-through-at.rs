// The name left of `@` cannot reappear on its right.

fn keep(slot: Option<u8>) {
    if let item @ Some(item) = slot {}
    //~^ ERROR identifier `item` is bound more than once in the same pattern
}

fn main() {}
