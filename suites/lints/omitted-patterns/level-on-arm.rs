// A level set on the wildcard arm has no effect, and a warning says so.
//@ check-pass
//@ edition: 2021
//@ aux-crate: media=media.rs

#![feature(non_exhaustive_omitted_patterns_lint)]

fn is_aac(codec: media::Codec) -> bool {
    match codec {
        media::Codec::Aac => true,
        #[deny(non_exhaustive_omitted_patterns)]
        _ => false,
        //~^ WARN the lint level must be set on the whole match
    }
}

fn main() {}
