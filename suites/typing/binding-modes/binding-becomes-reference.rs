// A binding under an implicit borrow is a reference, as a later witness shows.

fn describe(pair: &(bool, u8)) {
    let (flag, _) = pair;
    match flag {
    //~^ ERROR non-exhaustive patterns: `&false` not covered
        true => {}
    }
}

fn main() {}
