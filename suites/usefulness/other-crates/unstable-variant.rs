// An unstable variant is named only when its feature is on.
//@ edition: 2021
//@ aux-crate: staged=staged.rs
//@ revisions: gated enabled

#![cfg_attr(enabled, feature(fast_hashing))]

fn bits(digest: staged::Digest) -> u16 {
    match digest {
    //[gated]~^ ERROR non-exhaustive patterns: `_` not covered
    //[enabled]~^^ ERROR non-exhaustive patterns: `Digest::Blake3` not covered
        staged::Digest::Sha256 => 256,
    }
}

fn main() {}
