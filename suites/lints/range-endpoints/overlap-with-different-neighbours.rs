// Ranges whose other column differs do not overlap.
//@ check-pass

fn tariff(hour: u8, weekend: bool) -> u8 {
    match (hour, weekend) {
        (0..=8, true) => 0,
        (8..=20, false) => 1,
        _ => 2,
    }
}

fn main() {}
