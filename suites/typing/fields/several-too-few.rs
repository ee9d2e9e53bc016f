// With several fields left out, `..` is suggested too.

struct Rgba(u8, u8, u8, u8);

fn red(colour: Rgba) -> u8 {
    let Rgba(red) = colour;
    //~^ ERROR this pattern has 1 field, but the corresponding tuple struct has 4 fields
    red
}

fn main() {}
