// `-D warnings` raises a lint that warns by default.
//@ compile-flags: -D warnings

fn main() {
    match 7u8 {
        0..=5 => {}
        5..=9 => {}
        //~^ ERROR multiple patterns overlap on their endpoints
        _ => {}
    }
}
