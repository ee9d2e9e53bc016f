// A missing tuple variant has a wildcard for each field.

enum Colour {
    Named(&'static str),
    Rgb(u8, u8, u8),
}

fn name(colour: Colour) -> &'static str {
    match colour {
    //~^ ERROR non-exhaustive patterns: `Colour::Rgb(_, _, _)` not covered
        Colour::Named(name) => name,
    }
}

fn main() {}
