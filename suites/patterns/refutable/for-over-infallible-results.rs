// A `for` pattern may skip an empty error variant.
//@ check-pass

fn sum(items: Vec<Result<u8, std::convert::Infallible>>) -> u8 {
    let mut sum = 0;
    for Ok(item) in items {
        sum += item;
    }
    sum
}

fn main() {}
