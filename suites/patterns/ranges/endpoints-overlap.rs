// Ranges that share one endpoint are linted.
//@ check-pass

fn band(hertz: u32) -> u8 {
    match hertz {
        20..=250 => 0,
        //~^ NOTE this range overlaps on `250_u32`...
        250..=4000 => 1,
        //~^ WARN multiple patterns overlap on their endpoints
        //~| NOTE ... with this range
        //~| NOTE you likely meant to write mutually exclusive ranges
        //~| NOTE `#[warn(overlapping_range_endpoints)]` on by default
        _ => 2,
    }
}

fn main() {}
