// A field that a macro leaves out of a struct pattern is reported as inaccessible.

struct Point {
    x: u8,
    y: u8,
}

macro_rules! on_axis {
    ($x:pat) => {
        Point { x: $x }
        //~^ ERROR pattern requires `..` due to inaccessible fields
    };
}

fn x(point: Point) {
    let on_axis!(x) = point;
}

fn main() {}
