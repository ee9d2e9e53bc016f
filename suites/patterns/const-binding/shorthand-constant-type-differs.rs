// A mismatched constant in field shorthand gets a `field: other` suggestion.

#![allow(non_upper_case_globals)]

const size: usize = 4;

struct Font {
    size: f32,
}

fn points(font: Font) {
    let Font { size } = font;
    //~^ ERROR mismatched types
}

fn main() {}
