// A test on the first element and one on the last leave their combination.

fn edge(bits: &[bool]) -> u8 {
    match bits {
    //~^ ERROR non-exhaustive patterns: `&[false, .., true]` not covered
        [] => 0,
        [true, ..] => 1,
        [.., false] => 2,
    }
}

fn main() {}
