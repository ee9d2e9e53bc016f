// Help for a binding in a shorthand field writes the field's name too.

struct Entry {
    name: String,
    size: Option<u8>,
}

fn entry((name, size): (&str, u8)) -> Entry {
    Entry { name, size }
    //~^ ERROR mismatched types
    //~| ERROR mismatched types
}

fn main() {}
