// Allowing a lint under a forbidden group is only a warning.
//@ check-pass

#![forbid(unused)]

#[allow(unreachable_patterns)]
//~^ WARN allow(unreachable_patterns) incompatible with previous forbid
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a
fn main() {}
