// Matching a function instead of its result is mismatched.

fn next_job() -> Option<u8> {
    None
}

fn main() {
    if let Some(job) = next_job {}
    //~^ ERROR mismatched types
}
