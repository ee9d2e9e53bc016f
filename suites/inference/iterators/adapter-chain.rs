// An item's type is carried through `filter`, `map` and `enumerate`.
//@ edition: 2021

fn first_flag(words: &[&str]) -> usize {
    match words
    //~^ ERROR non-exhaustive patterns: `Some((_, false))` not covered
        .iter()
        .filter(|word| !word.is_empty())
        .map(|word| word.starts_with('-'))
        .enumerate()
        .next()
    {
        Some((at, true)) => at,
        None => 0,
    }
}

fn main() {}
