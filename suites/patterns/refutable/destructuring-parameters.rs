// Structs, tuples and references can be taken apart in parameters.
//@ check-pass

struct Point {
    x: f32,
    y: f32,
}

struct Metres(f32);

fn shift(&Point { x, y }: &Point, (Metres(dx), Metres(dy)): (Metres, Metres)) -> Point {
    Point {
        x: x + dx,
        y: y + dy,
    }
}

fn main() {}
