// For an arm in braces, unwrapping goes after the block, `.into()` is not offered, and no lifetime is named.

use std::path::PathBuf;

fn settle(given: Option<u8>, kind: u8) {
    let _size = match kind {
        0 => kind,
        _ => { given }
        //~^ ERROR `match` arms have incompatible types
    };
    let _path = match kind {
        0 => PathBuf::new(),
        _ => { "out" }
        //~^ ERROR `match` arms have incompatible types
    };
    let _name = match kind {
        0 => Some(kind),
        _ => { "none" }
        //~^ ERROR `match` arms have incompatible types
    };
}

fn main() {}
