// The `?` operator is not a pattern.

fn same(found: u8, wanted: Option<u8>) -> Option<bool> {
    match found {
        wanted? => Some(true),
        //~^ ERROR expected a pattern, found an expression
        _ => Some(false),
    }
}

fn main() {}
