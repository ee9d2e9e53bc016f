// A closure is labelled as the one that was found only if it is written somewhere else.
fn here() -> bool {
    |count: u8| count //~ ERROR mismatched types
}

fn elsewhere() -> bool {
    let double = |count: u8| count * 2;
    double //~ ERROR mismatched types
}

fn main() {}
