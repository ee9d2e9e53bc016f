// An array of generic length cannot be matched with a rest.

fn head<const N: usize>(items: [u8; N]) -> u8 {
    match items {
        [first, ..] => first,
        //~^ ERROR cannot pattern-match on an array without a fixed length
    }
}

fn main() {}
