// A struct pattern can have one `..`.

struct Rgb {
    red: u8,
    green: u8,
    blue: u8,
}

fn green(colour: Rgb) {
    let Rgb { .., green, .. } = colour;
    //~^ ERROR expected `}`, found `,`
}

fn main() {}
