// `Self(..)` does not name an enum's variant.

enum Id {
    Number(u8),
}

impl Id {
    fn raw(self) {
        let Self(raw) = self;
        //~^ ERROR the `Self` constructor can only be used with tuple or unit structs
        //~| ERROR expected tuple struct or tuple variant, found self constructor `Self`
    }
}

fn main() {}
