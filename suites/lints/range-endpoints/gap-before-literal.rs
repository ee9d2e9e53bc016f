// A literal one past an exclusive end leaves a gap.
//@ check-pass

fn stars(rating: u8) -> u8 {
    match rating {
        0..9 => 1,
        //~^ WARN multiple ranges are one apart
        10 => 2,
        _ => 0,
    }
}

fn main() {}
