// An extension method comes from a blanket impl.
//@ edition: 2021

trait Pair: Sized {
    fn paired<U>(self, other: U) -> (Self, U) {
        (self, other)
    }
}

impl<T: Copy> Pair for T {}

fn main() {
    match true.paired(Some('x')) {
    //~^ ERROR non-exhaustive patterns: `(false, Some(_))` not covered
        (true, _) | (_, None) => {}
    }
}
