// `for` cannot break with a value.

fn find(items: &[u8]) {
    for item in items {
        if *item == 0 {
            break item;
            //~^ ERROR `break` with value from a `for` loop
        }
    }
}

fn main() {}
