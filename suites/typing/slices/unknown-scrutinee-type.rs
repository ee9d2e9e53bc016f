// A refutable slice pattern cannot settle an unknown type.

fn main() {
    match Default::default() {
        [first, ..] => {}
        //~^ ERROR type annotations needed
        _ => {}
    }
}
