// Nested tuple patterns in `for` are irrefutable.
//@ check-pass

fn weigh(items: &[(char, u32)]) -> u32 {
    let mut total = 0;
    for &(_, grams) in items {
        total += grams;
    }
    total
}

fn main() {}
