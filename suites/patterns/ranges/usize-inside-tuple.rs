// The open end of `usize` shows up in nested witnesses.

fn cursor(state: (usize, bool)) {
    match state {
    //~^ ERROR non-exhaustive patterns: `(usize::MAX.., true)` not covered
        (0..=usize::MAX, true) => {}
        (_, false) => {}
    }
}

fn main() {}
