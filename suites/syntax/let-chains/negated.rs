// A `let` condition cannot be negated.
//@ edition: 2024

fn absent(slot: Option<u8>) {
    if !let Some(_) = slot {}
    //~^ ERROR expected expression, found `let` statement
}

fn main() {}
