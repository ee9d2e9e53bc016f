// Alternatives in `matches!` must bind the same names.
//@ edition: 2021

fn is_set(slot: Option<u8>) -> bool {
    matches!(slot, Some(level) | None)
    //~^ ERROR variable `level` is not bound in all patterns
}

fn main() {}
