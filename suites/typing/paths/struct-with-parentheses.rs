// A struct with named fields cannot be matched with parentheses.

struct Size {
    width: u32,
    height: u32,
}

fn width(size: Size) {
    let Size(width, height) = size;
    //~^ ERROR expected tuple struct or tuple variant, found struct `Size`
}

fn main() {}
