// Through `Self`, a unit variant with fields is caught during typing.

enum Lease {
    Held(u32),
    Free,
}

impl Lease {
    fn is_free(&self) -> bool {
        match self {
            Self::Free(..) => true,
            //~^ ERROR expected tuple struct or tuple variant, found unit variant `Self::Free`
            _ => false,
        }
    }
}

fn main() {}
