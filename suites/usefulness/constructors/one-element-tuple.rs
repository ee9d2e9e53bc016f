// A one-element tuple's witness keeps its comma.

fn unwrap(args: (Option<u8>,)) -> u8 {
    match args {
    //~^ ERROR non-exhaustive patterns: `(None,)` not covered
        (Some(only),) => only,
    }
}

fn main() {}
