// Matching the slice itself gives witnesses without `&`.

fn only(names: Vec<u32>) -> u32 {
    match names[..] {
    //~^ ERROR non-exhaustive patterns: `[]` and `[_, _, ..]` not covered
        [id] => id,
    }
}

fn main() {}
