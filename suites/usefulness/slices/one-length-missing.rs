// A single length between the fixed and the open patterns is the witness.

fn span(stops: &[u32]) -> u32 {
    match stops {
    //~^ ERROR non-exhaustive patterns: `&[_]` not covered
        [] => 0,
        [first, .., last] => last - first,
    }
}

fn main() {}
