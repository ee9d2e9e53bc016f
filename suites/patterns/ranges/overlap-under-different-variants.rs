// Shared endpoints under different variants do not overlap.
//@ check-pass

fn weight(reading: Result<u8, u8>) -> u8 {
    match reading {
        Ok(0..=10) => 1,
        Err(10..=20) => 2,
        _ => 0,
    }
}

fn main() {}
