// A constant takes no fields.

const ORIGIN: (u8, u8) = (0, 0);

fn split(point: (u8, u8)) {
    if let ORIGIN(x, y) = point {}
    //~^ ERROR expected tuple struct or tuple variant, found constant `ORIGIN`
}

fn main() {}
