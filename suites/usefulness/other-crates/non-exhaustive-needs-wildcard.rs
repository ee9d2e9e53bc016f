// Listing every variant of a foreign `#[non_exhaustive]` enum is not enough.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

use wire::Version;

fn multiplexed(version: Version) -> bool {
    match version {
    //~^ ERROR non-exhaustive patterns: `_` not covered
    //~| NOTE pattern `_` not covered
    //~| NOTE `Version` defined here
    //~| NOTE the matched value is of type `Version`
    //~| NOTE `Version` is marked as non-exhaustive, so a wildcard `_` is necessary to match
        Version::Http10 | Version::Http11 => false,
        Version::Http2 => true,
        //~^ HELP ensure that all possible cases are being handled by adding a match arm with a
    }
}

fn main() {}
