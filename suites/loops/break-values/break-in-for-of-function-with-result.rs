// A value in a `for` that is the function's tail gets both errors.

fn find(items: &[u8]) -> u8 {
    for &item in items {
    //~^ ERROR mismatched types
        break item;
        //~^ ERROR `break` with value from a `for` loop
    }
}

fn main() {}
