// Empty, one, and two or more cover every slice.
//@ check-pass

#![deny(unreachable_patterns)]

fn join(words: &[&str]) -> usize {
    match words {
        [] => 0,
        [word] => word.len(),
        [first, middle @ .., last] => first.len() + join(middle) + last.len(),
    }
}

fn main() {}
