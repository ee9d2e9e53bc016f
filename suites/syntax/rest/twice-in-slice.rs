// A slice pattern can have one `..`, bound or not.

fn contains_zero(bytes: &[u8]) -> bool {
    match bytes {
        [before @ .., 0, ..] => true,
        //~^ ERROR `..` can only be used once per slice pattern
        _ => false,
    }
}

fn main() {}
