// A range up to `usize::MAX` is not exhaustive.

fn bucket(length: usize) -> u8 {
    match length {
    //~^ ERROR non-exhaustive patterns: `usize::MAX..` not covered
    //~| NOTE pattern `usize::MAX..` not covered
    //~| NOTE the matched value is of type `usize`
    //~| NOTE `usize::MAX` is not treated as exhaustive, so half-open ranges are necessary to match
        0..=15 => 0,
        16..=usize::MAX => 1,
        //~^ HELP ensure that all possible cases are being handled by adding a match arm with a
    }
}

fn main() {}
