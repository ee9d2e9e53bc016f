// A closure's pattern is checked against the iterator's item.

fn main() {
    let doubled = (0..4u8).map(|&n| 2);
    //~^ ERROR mismatched types
}
