// Raw strings, raw byte strings and line continuations are literals.
//@ check-pass

#![deny(unreachable_patterns)]

fn kind(text: &str, bytes: &[u8]) -> u8 {
    match (text, bytes) {
        (r#"say "hi""#, br"\n") => 1,
        ("one \
          line", b"\n") => 2,
        _ => 0,
    }
}

fn main() {}
