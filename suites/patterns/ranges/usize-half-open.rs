// An open end covers `usize`.
//@ check-pass

#![deny(unreachable_patterns)]

fn noun(count: usize) -> &'static str {
    match count {
        0 => "none",
        1 => "one",
        2.. => "many",
    }
}

fn main() {}
