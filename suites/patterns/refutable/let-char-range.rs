// A letter range in `let` leaves the characters on both sides, split at the surrogates.

fn lower(letter: char) {
    let 'a'..='z' = letter;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
