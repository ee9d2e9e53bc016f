// A `#[doc(hidden)]` variant is reported as `_`.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

use wire::Encoding;

fn compressed(encoding: Encoding) -> bool {
    match encoding {
    //~^ ERROR non-exhaustive patterns: `_` not covered
        Encoding::Plain => false,
        Encoding::Gzip => true,
    }
}

fn main() {}
