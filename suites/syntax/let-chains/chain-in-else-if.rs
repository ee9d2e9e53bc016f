// Each `else if` has its own chain and bindings.
//@ check-pass
//@ edition: 2024

fn pick(a: Option<u8>, b: Option<char>) -> u32 {
    if let Some(n) = a && n > 0 {
        n.into()
    } else if let Some(n) = b && let Some(digit) = n.to_digit(10) {
        digit
    } else {
        0
    }
}

fn main() {}
