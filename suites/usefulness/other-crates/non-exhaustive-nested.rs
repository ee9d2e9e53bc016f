// The wildcard for a foreign open enum appears inside the witness.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

use wire::Version::{self, *};

fn major(version: Option<Version>) -> u8 {
    match version {
    //~^ ERROR non-exhaustive patterns: `Some(_)` not covered
        None => 0,
        Some(Http10 | Http11) => 1,
        Some(Http2) => 2,
    }
}

fn main() {}
