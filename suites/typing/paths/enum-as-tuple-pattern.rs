// An enum's name in place of a tuple variant gets its variants suggested.

enum Length {
    Metres(f32),
    Feet(f32),
}

fn raw(length: Length) {
    let Length(value) = length;
    //~^ ERROR expected tuple struct or tuple variant, found enum `Length`
}

fn main() {}
