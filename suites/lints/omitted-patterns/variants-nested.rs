// The lint looks inside other patterns.
//@ edition: 2021
//@ aux-crate: media=media.rs

#![feature(non_exhaustive_omitted_patterns_lint)]
#![deny(non_exhaustive_omitted_patterns)]

use media::Codec;

fn is_legacy(codec: Option<&Codec>) -> bool {
    match codec {
    //~^ ERROR some variants are not matched explicitly
        Some(Codec::Aac | Codec::Flac) => true,
        _ => false,
    }
}

fn main() {}
