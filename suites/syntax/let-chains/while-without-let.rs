// A pattern and `=` in a `while` get the suggestion to add `let`.
//@ edition: 2024

fn drain(mut stack: Vec<u8>) {
    while Some(top) = stack.pop() {}
    //~^ ERROR cannot find value `top` in this scope
}

fn main() {}
