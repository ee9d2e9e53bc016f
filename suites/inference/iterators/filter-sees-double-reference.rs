// The closure of `filter` over a borrowing iterator gets two references.
//@ check-pass
//@ edition: 2021

fn positives(readings: &[(i8, bool)]) -> usize {
    readings
        .iter()
        .filter(|&&(level, valid)| match level {
            1.. => valid,
            ..=0 => false,
        })
        .count()
}

fn main() {}
