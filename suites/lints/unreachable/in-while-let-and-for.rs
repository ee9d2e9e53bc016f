// Alternatives in `while let` and `for` are linted.

#![deny(unreachable_patterns)]

fn run(mut stack: Vec<bool>) {
    while let Some(true | true) = stack.pop() {}
    //~^ ERROR unreachable pattern
    for _ | false in stack {}
    //~^ ERROR unreachable pattern
}

fn main() {}
