// A dereference is not a pattern.

fn same(found: u8, wanted: &u8) -> bool {
    match found {
        *wanted => true,
        //~^ ERROR expected pattern, found `*`
        _ => false,
    }
}

fn main() {}
