// A struct variant that is partly covered shows the field at fault.

enum Request {
    Read { offset: u64, cached: bool },
    Flush,
}

fn cost(request: Request) -> u8 {
    match request {
    //~^ ERROR non-exhaustive patterns: `Request::Read { cached: false, .. }` not covered
        Request::Read { cached: true, .. } => 0,
        Request::Flush => 9,
    }
}

fn main() {}
