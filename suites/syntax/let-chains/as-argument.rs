// `let` cannot be a function's argument.
//@ edition: 2024

fn check(condition: bool) {}

fn main() {
    check(let Some(_) = Some(1));
    //~^ ERROR expected expression, found `let` statement
}
