// A type parameter may be inhabited.

fn into_ok<T, E>(result: Result<T, E>) -> T {
    match result {
    //~^ ERROR non-exhaustive patterns: `Err(_)` not covered
        Ok(value) => value,
    }
}

fn main() {}
