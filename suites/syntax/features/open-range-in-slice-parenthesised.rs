// Parentheses make `X..` in a slice stable.
//@ check-pass

fn starts_high(bytes: &[u8]) -> bool {
    match bytes {
        [(128..), ..] | [..=8, ..] => true,
        _ => false,
    }
}

fn main() {}
