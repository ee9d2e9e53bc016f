// A name inside one parameter's pattern clashes with another parameter.

fn blend((red, green): (u8, u8), [blue, red]: [u8; 2]) {}
//~^ ERROR identifier `red` is bound more than once in this parameter list

fn main() {}
