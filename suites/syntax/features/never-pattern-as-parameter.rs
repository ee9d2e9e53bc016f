// A never parameter makes the body unreachable, so it needs no value.
//@ check-pass

#![feature(never_patterns)]

enum Void {}

fn absurd(!: Void) -> String {}

fn main() {}
