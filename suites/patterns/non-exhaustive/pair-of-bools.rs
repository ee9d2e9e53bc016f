// One combination of two flags is left out.

fn mode(read: bool, write: bool) -> &'static str {
    match (read, write) {
    //~^ ERROR non-exhaustive patterns: `(false, true)` not covered
        (true, true) => "rw",
        (true, false) => "r",
        (false, false) => "",
    }
}

fn main() {}
