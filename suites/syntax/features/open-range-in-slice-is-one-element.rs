// With the feature, `X..` in a slice matches one element.

#![feature(half_open_range_patterns_in_slices)]

fn starts_high(bytes: [u8; 3]) -> bool {
    match bytes {
        [_, 128..] => true,
        //~^ ERROR pattern requires 2 elements but array has 3
        _ => false,
    }
}

fn main() {}
