// A foreign `#[non_exhaustive]` enum with no variants is not empty.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn handle(reserved: wire::Reserved) {
    match reserved {}
    //~^ ERROR non-exhaustive patterns: type `Reserved` is non-empty
}

fn main() {}
