// An expression cannot be a parameter.
//@ edition: 2021

fn scale(factor * 2: u32) {}
//~^ ERROR expected a pattern, found an expression

fn main() {}
