// A pattern and `=` in an `if` get the suggestion to add `let`.
//@ edition: 2024

fn show(name: Option<&str>) {
    if Some(text) = name {}
    //~^ ERROR cannot find value `text` in this scope
    //~| ERROR mismatched types
}

fn main() {}
