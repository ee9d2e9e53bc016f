// An unguarded arm for the same variant completes a guarded one.
//@ check-pass

#![deny(unreachable_patterns)]

fn shipping(total: Option<u32>) -> u32 {
    match total {
        Some(cents) if cents > 5000 => 0,
        Some(_) => 499,
        None => 0,
    }
}

fn main() {}
