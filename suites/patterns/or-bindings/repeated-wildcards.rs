// Wildcards may repeat where names may not.
//@ check-pass

fn ignore(_: u8, _: u8, (_, _): (u8, u8)) {}

fn main() {}
