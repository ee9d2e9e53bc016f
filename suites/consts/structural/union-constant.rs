// A union cannot be a pattern.

union Pixel {
    packed: u32,
    channels: [u8; 4],
}

const BLACK: Pixel = Pixel { packed: 0 };

fn is_black(pixel: Pixel) -> bool {
    match pixel {
        BLACK => true,
        //~^ ERROR cannot use unions in constant patterns
        _ => false,
    }
}

fn main() {}
