// A variant with one named field is offered as a wrapper, as a tuple variant is.

enum Reply {
    Code { status: u16 },
    Empty,
}

fn reply(status: Option<u16>) -> Reply {
    match status {
        Some(number) => number,
        //~^ ERROR mismatched types
        None => Reply::Empty,
    }
}

fn main() {}
