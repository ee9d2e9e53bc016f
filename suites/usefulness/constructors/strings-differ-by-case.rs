// Strings that differ only in case or spacing are distinct.
//@ check-pass

#![deny(unreachable_patterns)]

fn truthy(word: &str) -> bool {
    match word {
        "yes" | "Yes" | "yes " => true,
        _ => false,
    }
}

fn main() {}
