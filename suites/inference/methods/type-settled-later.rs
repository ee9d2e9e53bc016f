// A use after the match can settle the type that is matched.
//@ edition: 2021

fn main() {
    let mut seen = Vec::new();
    match seen.pop() {
    //~^ ERROR non-exhaustive patterns: `Some(1_u16..=u16::MAX)` not covered
        None => {}
        Some(0) => {}
    }
    seen.push(1u16);
}
