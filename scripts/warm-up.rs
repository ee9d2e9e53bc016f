// The build checks this file to learn which functions belong in the bytecode cache.
use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Point,
    Circle(f64),
    Box { width: u32, height: u32 },
}

const LIMIT: u32 = 10;

impl Shape {
    fn area(&self) -> f64 {
        match *self {
            Shape::Circle(radius) => radius * radius * 3.14,
            Shape::Box { width: 0..=LIMIT, height } if height > 0 => height as f64,
        }
    }
}

fn main() {
    let shapes = vec![Shape::Point, Shape::Circle(1.0)];
    let mut names: HashMap<&str, usize> = HashMap::new();
    for (index, shape) in shapes.iter().enumerate() {
        if let Some(count) = names.get_mut("shape") {
            *count += index;
        }
        match (shape.area() > 1.0, Some(index)) {
            (true, _) | (_, None) => println!("{index}"),
            _ => {}
            (false, Some(1)) => {}
        }
    }
    let Some(first) = shapes.first();
}
