// The wildcard after every variant of an open enum is reachable.
//@ check-pass
//@ edition: 2021
//@ aux-crate: wire=wire.rs

#![deny(unreachable_patterns)]

use wire::Version;

fn minor(version: Version) -> u8 {
    match version {
        Version::Http10 | Version::Http2 => 0,
        Version::Http11 => 1,
        _ => 0,
    }
}

fn main() {}
