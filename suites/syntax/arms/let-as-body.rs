// An arm's body cannot be a `let` statement.

fn keep(slot: Option<u8>) {
    match slot {
        Some(n) => let copy = n,
        //~^ ERROR expected expression, found `let` statement
        None => {}
    }
}

fn main() {}
