// An `allow` on the function silences the crate's `deny`.
//@ check-pass

#![deny(unreachable_patterns)]

#[allow(unreachable_patterns)]
fn bit(flag: bool) -> u8 {
    match flag {
        true => 1,
        false => 0,
        _ => 2,
    }
}

fn main() {}
