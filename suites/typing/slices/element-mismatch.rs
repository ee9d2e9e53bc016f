// Elements are checked against the element type.

fn is_comment(line: &[u8]) -> bool {
    match line {
        ['#', ..] => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
