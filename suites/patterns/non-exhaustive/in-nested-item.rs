// A function nested in another has its own error.

fn outer(a: bool) {
    fn inner(b: bool) {
        match b {
        //~^ ERROR non-exhaustive patterns: `true` not covered
            false => {}
        }
    }
    match a {
    //~^ ERROR non-exhaustive patterns: `false` not covered
        true => {}
    }
}

fn main() {}
