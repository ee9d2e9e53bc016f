// A constant taken out of an `Option` by `unwrap` is evaluated.

const LAST: u8 = 250u8.checked_add(4).unwrap();

fn is_valid(id: u8) -> bool {
    match id {
    //~^ ERROR non-exhaustive patterns: `u8::MAX` not covered
        0..=LAST => true,
    }
}

fn main() {}
