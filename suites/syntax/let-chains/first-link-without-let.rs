// A bare assignment swallows the `let` link after it.
//@ edition: 2024

fn both(first: Option<u8>, second: Option<u8>) {
    if None = first && let Some(b) = second {}
    //~^ ERROR expected expression, found `let` statement
    //~| ERROR mismatched types
    //~| ERROR mismatched types
    //~| ERROR mismatched types
}

fn main() {}
