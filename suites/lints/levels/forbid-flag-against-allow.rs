// An `allow` cannot lift a `-F` flag.
//@ compile-flags: -F overlapping-range-endpoints

#[allow(overlapping_range_endpoints)]
//~^ ERROR allow(overlapping_range_endpoints) incompatible with previous forbid
fn band(n: u8) {
    match n {
        0..=4 => {}
        4.. => {}
    }
}

fn main() {}
