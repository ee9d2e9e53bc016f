// A single colon before a tuple variant is corrected.

enum Shape {
    Circle(u8),
    Dot,
}

fn radius(shape: Shape) -> u8 {
    match shape {
        Shape:Circle(radius) => radius,
        //~^ ERROR expected one of `@` or `|`, found `:`
        //~| ERROR mismatched types
        _ => 0,
    }
}

fn main() {}
