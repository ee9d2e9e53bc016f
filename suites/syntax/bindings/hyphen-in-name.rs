// A hyphen in a name makes it a subtraction.

fn main() {
    let max-size = 10;
    //~^ ERROR expected a pattern, found an expression
}
