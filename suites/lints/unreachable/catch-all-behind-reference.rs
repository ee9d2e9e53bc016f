// `&_` counts as matching any value.

#![deny(unreachable_patterns)]

fn pick(n: &u8) -> u8 {
    match n {
        &_ => 0,
        1 => 1,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
