// A constant of a foreign type with a hand-written `PartialEq` is rejected.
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
