// The body of an async function is blamed for a missing value, and its signature is not.
//@ edition: 2021

async fn size(given: Option<u8>) -> u8 {
//~^ ERROR mismatched types
    match given {
        Some(size) => size,
        None => 0,
    };
}

fn main() {}
