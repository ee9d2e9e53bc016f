// An empty variant behind a reference needs its arm.

enum Never {}

fn value(result: &Result<u32, Never>) -> u32 {
    match *result {
    //~^ ERROR non-exhaustive patterns: `Err(_)` not covered
        Ok(number) => number,
    }
}

fn main() {}
