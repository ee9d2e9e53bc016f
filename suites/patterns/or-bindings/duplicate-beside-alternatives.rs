// A name bound outside an or-pattern is reported in each alternative that repeats it.

fn route(hop: (u8, Result<u8, u8>)) {
    let (node, Ok(node) | Err(node)) = hop;
    //~^ ERROR identifier `node` is bound more than once in the same pattern
    //~| ERROR identifier `node` is bound more than once in the same pattern
}

fn main() {}
