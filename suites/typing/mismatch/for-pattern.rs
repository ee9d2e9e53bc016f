// A `for` pattern is checked against the item type.

fn list(names: Vec<String>) {
    for (index, name) in names {}
    //~^ ERROR mismatched types
}

fn main() {}
