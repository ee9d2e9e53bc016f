// An arm whose type converts to that of the earlier arms is offered `.into()`.

use std::path::PathBuf;

fn locate(given: Option<PathBuf>, name: &str) {
    let _path = match given {
        Some(path) => path,
        None => name,
        //~^ ERROR `match` arms have incompatible types
    };
}

fn encode(given: Option<Vec<u8>>, code: u8) {
    let _bytes = match given {
        Some(bytes) => bytes,
        None => format!("{code}"),
        //~^ ERROR `match` arms have incompatible types
    };
}

fn main() {}
