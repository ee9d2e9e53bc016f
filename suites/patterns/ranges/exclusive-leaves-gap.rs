// An exclusive range that stops one short of the next is linted.
//@ check-pass

fn tier(points: u32) -> u8 {
    match points {
        0..99 => 0,
        //~^ WARN multiple ranges are one apart
        //~| NOTE this range doesn't match `99_u32` because `..` is an exclusive range
        //~| NOTE `#[warn(non_contiguous_range_endpoints)]` on by default
        //~| HELP use an inclusive range instead
        100..=499 => 1,
        //~^ NOTE this could appear to continue range `0_u32..99_u32`, but `99_u32` isn't matched by
        _ => 2,
    }
}

fn main() {}
