// A doc comment needs an arm after it.

fn keep(on: bool) {
    match on {
        _ => {}
        /// More to come.
    }
    //~^ ERROR expected pattern, found `}`
}

fn main() {}
