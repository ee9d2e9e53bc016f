// Fields that only `..` takes are listed.
//@ edition: 2021
//@ aux-crate: media=media.rs

#![feature(non_exhaustive_omitted_patterns_lint)]
#![deny(non_exhaustive_omitted_patterns)]

fn length(track: &media::Track) -> u32 {
    let media::Track { seconds, .. } = track;
    //~^ ERROR some fields are not explicitly listed
    *seconds
}

fn main() {}
