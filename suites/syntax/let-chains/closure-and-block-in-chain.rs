// A link may hold a closure or a block with its own `if let`.
//@ check-pass
//@ edition: 2024

fn check(items: &[Option<u8>]) -> bool {
    if items.iter().any(|item| if let Some(n) = item { *n > 0 } else { false })
        && let [Some(first), ..] = { items }
    {
        return *first > 1;
    }
    false
}

fn main() {}
