// The witness below zero is open-ended for `isize`.

fn forward(offset: isize) -> bool {
    match offset {
    //~^ ERROR non-exhaustive patterns: `..=-1_isize` not covered
        0.. => true,
    }
}

fn main() {}
