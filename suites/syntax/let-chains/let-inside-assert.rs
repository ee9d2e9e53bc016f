// `assert!` does not take a `let` condition.
//@ edition: 2024

fn check(slot: Option<u8>) {
    assert!(let Some(_) = slot);
    //~^ ERROR expected expression, found `let` statement
}

fn main() {}
