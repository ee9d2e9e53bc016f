// Shorthand fields get the `field: _` suggestion.

#![deny(unused_variables)]

pub enum Shape {
    Circle { id: u8, radius: u8 },
    Square { id: u8, side: u8 },
}

pub fn size(shape: Shape) -> u8 {
    match shape {
        Shape::Circle { id, radius: size } | Shape::Square { id, side: size } => size,
        //~^ ERROR unused variable: `id`
    }
}

fn main() {}
