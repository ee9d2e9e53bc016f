// A bare `break` where a struct is needed gets a placeholder.

struct Hit {
    at: usize,
}

fn find() -> Hit {
    loop {
        break;
        //~^ ERROR mismatched types
    }
}

fn main() {}
