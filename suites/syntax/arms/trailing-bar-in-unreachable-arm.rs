// A trailing bar is part of the pattern that a later lint points at.
fn main() {
    match 2u8 {
        1..=3 => {}
        1 | 2 | => {}
        //~^ ERROR a trailing `|` is not allowed in an or-pattern
        _ => {}
    }
}
