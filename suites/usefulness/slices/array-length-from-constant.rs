// With a length fixed by a constant expression, elements are still enumerated.

const LANES: usize = 1 + 1;

fn open(lanes: [Option<()>; LANES]) -> u8 {
    match lanes {
    //~^ ERROR non-exhaustive patterns: `[None, Some(_)]` not covered
        [Some(()), _] => 1,
        [None, None] => 0,
    }
}

fn main() {}
