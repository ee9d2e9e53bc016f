// A parameter's pattern is checked against its declared type.

fn norm((x, y): [f32; 2]) {}
//~^ ERROR mismatched types

fn main() {}
