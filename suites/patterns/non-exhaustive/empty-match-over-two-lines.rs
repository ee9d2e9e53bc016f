// An empty match whose braces are on separate lines gets its arm between them.

fn stop(code: Option<u8>) {
    match code {
    //~^ ERROR non-exhaustive patterns: `None` and `Some(_)` not covered
    }
}

fn main() {}
