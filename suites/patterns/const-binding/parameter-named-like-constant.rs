// A parameter named like a constant is a refutable pattern.

const WIDTH: u32 = 80;

fn wrap(text: &str, WIDTH: u32) {}
//~^ ERROR refutable pattern in function argument

fn main() {}
