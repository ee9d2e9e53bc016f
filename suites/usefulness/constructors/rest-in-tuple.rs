// `..` in a tuple stands for wildcards in the witness.

fn ends(row: (bool, u8, char, bool)) -> u8 {
    match row {
    //~^ ERROR non-exhaustive patterns: `(false, _, _, false)` not covered
        (true, ..) => 1,
        (.., true) => 2,
    }
}

fn main() {}
