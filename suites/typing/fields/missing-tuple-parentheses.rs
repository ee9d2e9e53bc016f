// Fields that belong to an inner tuple get the suggestion to add parentheses.

fn sum(pair: Option<(u8, u8)>) -> u8 {
    match pair {
        Some(a, b) => a + b,
        //~^ ERROR this pattern has 2 fields, but the corresponding tuple variant has 1 field
        None => 0,
    }
}

fn main() {}
