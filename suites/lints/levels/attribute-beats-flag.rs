// An attribute overrides `-D`.
//@ check-pass
//@ compile-flags: -D overlapping-range-endpoints

#![allow(overlapping_range_endpoints)]

fn main() {
    match 30u8 {
        0..=30 => {}
        30..=60 => {}
        _ => {}
    }
}
