// An arm that gives a constructor, or the wrong number of boxes, is told what to add or remove.

enum Shape {
    Dot,
    Line(u8),
}

fn shape(flat: bool) {
    let _ = match flat {
        true => Shape::Dot,
        false => Shape::Line,
        //~^ ERROR `match` arms have incompatible types
    };
}

fn boxed(flat: bool) {
    let _ = match flat {
        true => Box::new(0u8),
        false => 1u8,
        //~^ ERROR `match` arms have incompatible types
    };
}

fn unboxed(flat: bool) {
    let _ = match flat {
        true => 0u8,
        false => Box::new(1u8),
        //~^ ERROR `match` arms have incompatible types
    };
}

fn main() {}
