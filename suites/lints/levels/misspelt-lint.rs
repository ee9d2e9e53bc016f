// A misspelt pattern lint gets the right name.
//@ check-pass

#![deny(unreachable_pattern)]
//~^ WARN unknown lint: `unreachable_pattern`

fn main() {}
