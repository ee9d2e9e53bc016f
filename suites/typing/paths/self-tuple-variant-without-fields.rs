// Through `Self`, a tuple variant with no fields is caught during typing.

enum Lease {
    Held(u32),
    Free,
}

impl Lease {
    fn is_held(&self) -> bool {
        match self {
            Self::Held => true,
            //~^ ERROR expected unit struct, unit variant or constant, found tuple variant
            _ => false,
        }
    }
}

fn main() {}
