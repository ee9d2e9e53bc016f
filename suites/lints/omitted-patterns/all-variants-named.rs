// The lint is quiet when every known variant has an arm, and in `if let`.
//@ check-pass
//@ edition: 2021
//@ aux-crate: media=media.rs

#![feature(non_exhaustive_omitted_patterns_lint)]
#![deny(non_exhaustive_omitted_patterns)]

use media::Codec;

fn bitrate(codec: Codec) -> u32 {
    if let Codec::Flac = codec {
        return 900;
    }
    match codec {
        Codec::Aac | Codec::Flac => 256,
        Codec::Opus { bitrate } => bitrate,
        _ => 0,
    }
}

fn main() {}
