// Under a guard, a second alternative that binds differently is reachable.
//@ check-pass

#![deny(unreachable_patterns)]

fn has_even(pair: (u8, u8)) -> bool {
    match pair {
        (n, _) | (_, n) if n % 2 == 0 => true,
        _ => false,
    }
}

fn main() {}
