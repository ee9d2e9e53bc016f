// Constants defined through a generic impl are evaluated for a concrete type.

trait Depth {
    const LEVELS: u8;
}

impl Depth for () {
    const LEVELS: u8 = 0;
}

impl<T: Depth> Depth for Option<T> {
    const LEVELS: u8 = T::LEVELS + 1;
}

fn fits(level: u8) -> bool {
    match level {
    //~^ ERROR non-exhaustive patterns: `3_u8..=u8::MAX` not covered
        0..=<Option<Option<()>>>::LEVELS => true,
    }
}

fn main() {}
