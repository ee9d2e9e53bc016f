// Matching a `str` place gives a plain wildcard witness.

fn is_root(path: &str) -> bool {
    match *path {}
    //~^ ERROR non-exhaustive patterns: type `str` is non-empty
}

fn main() {}
