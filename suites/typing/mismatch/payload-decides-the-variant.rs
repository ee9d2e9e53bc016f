// A wrong payload is said to decide the type of its generic variant.

fn width(name: &str) -> Option<u8> {
    match name {
        "" => None,
        other => Some(other),
        //~^ ERROR mismatched types
    }
}

fn main() {}
