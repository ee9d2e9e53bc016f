// An unreachable `@` pattern is marked whole.

#![deny(unreachable_patterns)]

fn pick(n: u8) -> u8 {
    match n {
        0..=99 => 0,
        teen @ (13..=19) => teen,
        //~^ ERROR unreachable pattern
        _ => 1,
    }
}

fn main() {}
