// The suggested arm stays on the line of a one-line match.

fn bit(set: bool) -> u8 {
    match set { true => 1 }
    //~^ ERROR non-exhaustive patterns: `false` not covered
}

fn main() {}
