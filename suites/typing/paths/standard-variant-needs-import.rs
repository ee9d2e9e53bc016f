// A standard variant that is not in scope gets an import suggestion.
//@ edition: 2021

fn is_owned(text: std::borrow::Cow<str>) -> bool {
    match text {
        Owned(_) => true,
        //~^ ERROR cannot find tuple struct or tuple variant `Owned` in this scope
        _ => false,
    }
}

fn main() {}
