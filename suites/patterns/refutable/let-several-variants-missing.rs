// More than one missing variant changes the suggestion to the plural.

enum Shape {
    Circle(f64),
    Square(f64),
    Line { length: f64 },
}

fn radius(shape: Shape) -> f64 {
    let Shape::Circle(radius) = shape;
    //~^ ERROR refutable pattern in local binding
    radius
}

fn main() {}
