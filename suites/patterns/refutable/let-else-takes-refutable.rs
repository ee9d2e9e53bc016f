// `let else` is the place for a refutable pattern.
//@ check-pass

fn extension(parts: &[&str]) -> usize {
    let [_, .., last] = parts else { return 0 };
    last.len()
}

fn main() {}
