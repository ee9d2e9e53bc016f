// `try_fold` returns the type that its closure does.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

use std::ops::ControlFlow::{Break, Continue};

fn total(items: &[u8]) -> u8 {
    match items.iter().try_fold(0u8, |sum, &n| {
        if n == 0 {
            Break(sum > 9)
        } else {
            Continue(sum + n)
        }
    }) {
        Break(true) => 9,
        Break(false) => 0,
        Continue(sum) => sum,
    }
}

fn main() {}
