// A bare assignment after a `let` in a chain is reported.
//@ edition: 2024

fn sum(first: Option<u8>, second: Option<u8>) {
    if let Some(a) = first && Some(b) = second {}
    //~^ ERROR expected expression, found `let` statement
}

fn main() {}
