// A tuple pattern with too few elements names both lengths.

fn red(pixel: (u8, u8, u8)) -> u8 {
    let (red, _) = pixel;
    //~^ ERROR mismatched types
    red
}

fn main() {}
