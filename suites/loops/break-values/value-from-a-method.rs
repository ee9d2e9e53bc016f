// The result of a method call must fit the loop's type.

fn count(items: Vec<u8>) -> u8 {
    let total: u8 = loop {
        break items.len();
        //~^ ERROR mismatched types
    };
    total
}

fn main() {}
