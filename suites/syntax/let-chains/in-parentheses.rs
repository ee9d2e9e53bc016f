// A `let` condition cannot be parenthesised in a chain.
//@ edition: 2024

fn both(first: Option<u8>, ready: bool) {
    if (let Some(n) = first) && ready {}
    //~^ ERROR expected expression, found `let` statement
}

fn main() {}
