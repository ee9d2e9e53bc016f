// A single colon before a tuple variant is corrected.

enum Shape {
    Circle(u8),
    Dot,
}

fn is_round(shape: Shape) -> bool {
    match shape {
        Shape:Circle(_) => true,
        //~^ ERROR expected one of `@` or `|`, found `:`
        _ => false,
    }
}

fn main() {}
