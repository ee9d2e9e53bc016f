// An expression after `@` is reported.

const BASE: u8 = 8;

fn doubled(n: u8) -> u8 {
    match n {
        twice @ BASE * 2 => twice,
        //~^ ERROR expected a pattern, found an expression
        _ => 0,
    }
}

fn main() {}
