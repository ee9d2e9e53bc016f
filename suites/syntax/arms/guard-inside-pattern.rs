// A guard nested in a pattern is unstable.

fn is_even(slot: Option<u8>) -> bool {
    match slot {
        Some(0 if true) => true,
        //~^ ERROR guard patterns are experimental
        _ => false,
    }
}

fn main() {}
