// A string column is a wildcard beside a precise column.

fn route(method: &str, authorised: bool) -> u16 {
    match (method, authorised) {
    //~^ ERROR non-exhaustive patterns: `(&_, false)` not covered
        ("GET", _) => 200,
        (_, true) => 201,
    }
}

fn main() {}
