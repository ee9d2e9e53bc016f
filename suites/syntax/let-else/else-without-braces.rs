// The `else` of a `let` needs braces.

fn get(slot: Option<u8>) {
    let Some(byte) = slot else return;
    //~^ ERROR expected `{`, found keyword `return`
}

fn main() {}
