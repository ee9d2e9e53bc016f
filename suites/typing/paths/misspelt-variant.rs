// A variant that does not exist gets the similar name.

enum Colour {
    Crimson,
    Turquoise,
}

fn is_cool(colour: Colour) -> bool {
    match colour {
        Colour::Turqoise => true,
        //~^ ERROR no variant or associated item named `Turqoise` found for enum `Colour` in the
        _ => false,
    }
}

fn main() {}
