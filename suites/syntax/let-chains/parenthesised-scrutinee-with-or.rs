// `||` may appear in a scrutinee that is parenthesised.
//@ check-pass
//@ edition: 2024

fn any(a: bool, b: bool, slot: Option<u8>) -> bool {
    if let true = (a || b) && let None | Some(0) = slot { true } else { false }
}

fn main() {}
