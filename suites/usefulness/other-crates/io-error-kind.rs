// `ErrorKind` needs a wildcard.
//@ edition: 2021

use std::io::ErrorKind;

fn retry(kind: ErrorKind) -> bool {
    match kind {
    //~^ ERROR non-exhaustive patterns: `_` not covered
        ErrorKind::Interrupted | ErrorKind::WouldBlock => true,
        ErrorKind::NotFound => false,
    }
}

fn main() {}
