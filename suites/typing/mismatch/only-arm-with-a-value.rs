// A match that ends a block is blamed through its only arm that has a value.

fn skip_ones(values: [u8; 2]) {
    for value in values {
        match value {
            1 => continue,
            _ => value,
            //~^ ERROR mismatched types
        }
    }
}

fn main() {}
