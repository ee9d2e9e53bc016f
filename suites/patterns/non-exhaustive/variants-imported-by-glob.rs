// The witness is qualified even when the arms use imported variants.

enum Op {
    Add,
    Sub,
    Mul,
}

use Op::*;

fn apply(op: Op, a: i32, b: i32) -> i32 {
    match op {
    //~^ ERROR non-exhaustive patterns: `Op::Mul` not covered
        Add => a + b,
        Sub => a - b,
    }
}

fn main() {}
