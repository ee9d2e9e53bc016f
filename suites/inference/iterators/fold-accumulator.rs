// The accumulator of `fold` has the type of its initial value.
//@ edition: 2021

fn longest(lengths: &[u8]) -> Option<u8> {
    lengths
        .iter()
        .fold(None, |best: Option<u8>, &length| match (best, length) {
        //~^ ERROR non-exhaustive patterns: `(Some(_), 1_u8..=u8::MAX)` not covered
            (None, _) => Some(length),
            (Some(_), 0) => best,
        })
}

fn main() {}
