// An array of generic length cannot be matched at a fixed one.

fn is_pair<const N: usize>(items: [u8; N]) -> bool {
    match items {
        [_, _] => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
