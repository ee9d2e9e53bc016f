// `let` is not a boolean expression.
//@ edition: 2024

fn present(slot: Option<u8>) {
    let found = let Some(_) = slot;
    //~^ ERROR expected expression, found `let` statement
}

fn main() {}
