// An array with a wrong element has no type that later arms could disagree with.

fn single(bytes: &[u8]) -> [u8; 1] {
    match bytes {
        [byte] => [byte],
        //~^ ERROR mismatched types
        _ => bytes,
    }
}

fn main() {}
