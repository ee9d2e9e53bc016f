// The integers around the listed ones are given as ranges.

fn reason(status: u16) -> &'static str {
    match status {
    //~^ ERROR non-exhaustive patterns: `0_u16..=199_u16`, `201_u16..=403_u16` and
        200 => "OK",
        404 => "Not Found",
    }
}

fn main() {}
