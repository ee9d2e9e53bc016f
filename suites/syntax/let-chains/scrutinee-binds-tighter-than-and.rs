// A comparison belongs to the `let`, and `&&` starts the next link.
//@ check-pass
//@ edition: 2024

fn in_order(a: u8, b: u8, c: u8) -> bool {
    if let true = a < b && let false = b >= c && a != 0 { true } else { false }
}

fn main() {}
