// A guard may chain `let` in any edition.
//@ check-pass
//@ edition: 2021

fn digit(token: Option<char>) -> u32 {
    match token {
        Some(symbol) if let Some(value) = symbol.to_digit(10) && value > 0 => value,
        _ => 0,
    }
}

fn main() {}
