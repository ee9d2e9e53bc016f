// An expression in `let else` is reported.

const HEADER: usize = 8;

fn check(length: usize) {
    let HEADER + 4 = length else { return };
    //~^ ERROR expected a pattern, found an expression
}

fn main() {}
