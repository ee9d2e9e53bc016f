// A foreign type cannot be given the derive, so a guard is suggested.
//@ edition: 2021
//@ aux-crate: money=money.rs

fn is_settled(owed: money::Amount) -> bool {
    match owed {
        money::NOTHING => true,
        //~^ ERROR constant of non-structural type `Amount` in a pattern
        _ => false,
    }
}

fn main() {}
