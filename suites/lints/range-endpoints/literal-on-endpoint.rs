// A single value on a range's endpoint is not an overlap.
//@ check-pass

fn charge(percent: u8) -> u8 {
    match percent {
        100 => 2,
        20..=100 => 1,
        _ => 0,
    }
}

fn main() {}
