// The hidden wildcard of `matches!` is not reported as unreachable.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

fn is_any(flag: bool) -> bool {
    matches!(flag, true | false)
}

fn main() {}
