// `matches!` takes a guard and a trailing comma.
//@ check-pass
//@ edition: 2021

fn is_short(words: &[&str]) -> bool {
    matches!(words, [only] | [only, ""] if only.len() < 4,)
}

fn main() {}
