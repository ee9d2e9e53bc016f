// `&&` in a `let` statement is an operator, and rustc does not offer `is_some` for the option before it.

fn greet(name: Option<&str>, loud: bool) {
    let Some(name) = name && loud;
    //~^ ERROR mismatched types
    //~| ERROR mismatched types
}

fn main() {}
