// Numbered fields that are left out are listed by number.

struct Rgb(u8, u8, u8);

fn red(colour: Rgb) {
    let Rgb { 0: red } = colour;
    //~^ ERROR pattern does not mention fields `1`, `2`
}

fn main() {}
