// A pattern does not look through `Rc`.

use std::rc::Rc;

fn is_set(shared: Rc<Option<u8>>) -> bool {
    match shared {
        Some(_) => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
