// A missing variant of a `#[non_exhaustive]` enum is folded into the wildcard.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn keeps_alive(version: &wire::Version) -> bool {
    match version {
    //~^ ERROR non-exhaustive patterns: `&_` not covered
        wire::Version::Http10 => false,
    }
}

fn main() {}
