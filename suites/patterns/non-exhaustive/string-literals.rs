// Strings need a wildcard, and a note explains why.

fn verb(word: &str) -> u8 {
    match word {
    //~^ ERROR non-exhaustive patterns: `&_` not covered
    //~| NOTE pattern `&_` not covered
    //~| NOTE the matched value is of type `&str`
    //~| NOTE `&str` cannot be matched exhaustively, so a wildcard `_` is necessary
        "get" => 1,
        "put" => 2,
        //~^ HELP ensure that all possible cases are being handled by adding a match arm with a
    }
}

fn main() {}
