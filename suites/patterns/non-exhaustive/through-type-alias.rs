// The matched type is printed with its alias expanded.

type Lookup<T> = Result<Option<T>, String>;

fn found(lookup: Lookup<u8>) -> bool {
    match lookup {
    //~^ ERROR non-exhaustive patterns: `Ok(None)` not covered
        Ok(Some(_)) => true,
        Err(_) => false,
    }
}

fn main() {}
