// A number just past halfway between two `f32`s rounds away, though its nearest `f64` is exactly halfway.
//@ check-pass

#![deny(unreachable_patterns)]

const CAST: f32 = 9_007_199_791_611_905u64 as f32;

fn bucket(value: f32) -> u8 {
    match value {
        16_777_216.0 => 0,
        16_777_217.000_000_000_1 => 1,
        9_007_199_254_740_992.0 => 2,
        CAST => 3,
        _ => 4,
    }
}

fn main() {}
