// `=` between two values in an `if` gets the `==` suggestion.
//@ edition: 2024

fn check(mut count: u8) {
    if count = 3 {}
    //~^ ERROR mismatched types
}

fn main() {}
