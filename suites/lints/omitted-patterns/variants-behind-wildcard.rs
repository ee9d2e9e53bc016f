// Variants that only the wildcard takes are listed.
//@ edition: 2021
//@ aux-crate: media=media.rs

#![feature(non_exhaustive_omitted_patterns_lint)]

#[deny(non_exhaustive_omitted_patterns)]
fn lossless(codec: media::Codec) -> bool {
    match codec {
    //~^ ERROR some variants are not matched explicitly
        media::Codec::Flac => true,
        _ => false,
    }
}

fn main() {}
