// Division rounds towards zero and the remainder keeps the sign.

#![deny(unreachable_patterns)]

const QUOTIENT: i32 = -7 / 2;
const REMAINDER: i32 = -7 % 4;

fn which(n: i32) -> u8 {
    match n {
        QUOTIENT => 0,
        REMAINDER => 1,
        //~^ ERROR unreachable pattern
        _ => 2,
    }
}

fn main() {}
