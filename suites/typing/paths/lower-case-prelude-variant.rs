// `some` in lower case gets `Some` suggested.

fn show(slot: Option<u8>) {
    if let some(n) = slot {}
    //~^ ERROR cannot find tuple struct or tuple variant `some` in this scope
}

fn main() {}
