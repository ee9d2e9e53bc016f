// An expression cannot be a closure's parameter.

fn main() {
    let first = |pair.0| 1;
    //~^ ERROR expected a pattern, found an expression
}
