// An apostrophe is escaped when its string is rewritten as a `char`.
fn quote() -> char {
    "'" //~ ERROR mismatched types
}

fn main() {}
