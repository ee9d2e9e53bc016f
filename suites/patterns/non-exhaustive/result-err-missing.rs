// `Err(_)` is the witness when only `Ok` is handled.

fn size(read: std::io::Result<usize>) -> usize {
    match read {
    //~^ ERROR non-exhaustive patterns: `Err(_)` not covered
        Ok(0) => 1,
        Ok(count) => count,
    }
}

fn main() {}
