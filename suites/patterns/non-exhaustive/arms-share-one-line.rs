// Several arms on one line keep the new arm on it.

fn sign(order: Option<bool>) -> i8 {
    match order { Some(true) => 1, None => 0, }
    //~^ ERROR non-exhaustive patterns: `Some(false)` not covered
}

fn main() {}
