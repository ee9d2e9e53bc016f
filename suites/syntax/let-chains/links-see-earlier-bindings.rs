// Each link sees the bindings before it, in `if` and in `while`.
//@ check-pass
//@ edition: 2024

fn walk(mut stack: Vec<Option<(u8, bool)>>) {
    while let Some(entry) = stack.pop()
        && let Some((depth, open)) = entry
        && (open || depth > 2)
        && let 1..=9 = depth
    {}
}

fn main() {}
