// In a trait, `Self` is a type with no constructor.

trait Wrapper: Sized {
    fn open(self) {
        let Self(inner) = self;
        //~^ ERROR expected tuple struct or tuple variant, found self type `Self`
    }
}

fn main() {}
