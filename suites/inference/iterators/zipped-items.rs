// `zip` pairs the items of both sides.
//@ edition: 2021

fn differences(old: Vec<bool>, new: &[bool]) {
    for pair in old.into_iter().zip(new) {
        match pair {
        //~^ ERROR non-exhaustive patterns: `(true, &true)` not covered
            (true, false) => {}
            (false, _) => {}
        }
    }
}

fn main() {}
