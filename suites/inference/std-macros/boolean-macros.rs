// `matches!` and `cfg!` are booleans.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

fn level(flag: Option<char>) -> u8 {
    match (matches!(flag, Some('v')), cfg!(test)) {
        (true, _) => 2,
        (false, true) => 1,
        (false, false) => 0,
    }
}

fn main() {}
