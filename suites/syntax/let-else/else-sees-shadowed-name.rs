// The `else` block sees the outer variable that the pattern shadows.
//@ check-pass

fn parse(input: &str) -> usize {
    let Ok(input) = input.parse::<usize>() else { return input.len() };
    input
}

fn main() {}
