// `#[non_exhaustive]` has no effect in its own crate.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

#[non_exhaustive]
pub enum Cache {
    Hit,
    #[non_exhaustive]
    Miss {
        cold: bool,
    },
}

fn cost(cache: Cache) -> u8 {
    match cache {
        Cache::Hit => 1,
        Cache::Miss { cold } => 9,
    }
}

fn main() {}
