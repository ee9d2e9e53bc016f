// Alternatives of a `for` pattern must bind the same names.

fn visit(results: Vec<Result<u8, u8>>) {
    for Ok(hit) | Err(_) in results {}
    //~^ ERROR variable `hit` is not bound in all patterns
}

fn main() {}
