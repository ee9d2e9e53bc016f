// A string literal does not match a `Cow`.

fn is_dot(name: std::borrow::Cow<str>) -> bool {
    match name {
        "." => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
