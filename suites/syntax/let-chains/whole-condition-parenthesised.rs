// A lone `let` condition cannot be parenthesised.
//@ edition: 2024

fn show(slot: Option<u8>) {
    if (let Some(n) = slot) {}
    //~^ ERROR expected expression, found `let` statement
}

fn main() {}
