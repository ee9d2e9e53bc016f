// `X..` directly in a slice needs its feature.

fn starts_high(bytes: &[u8]) -> bool {
    match bytes {
        [128.., _] => true,
        //~^ ERROR `X..` patterns in slices are experimental
        _ => false,
    }
}

fn main() {}
