// A mistyped constant is looked for in the traits that the type implements.

trait Bounded {
    const LIMIT: u8;
}

struct Small;

impl Bounded for Small {
    const LIMIT: u8 = 9;
}

fn main() {
    if let Small::LIMITS = 1u8 {}
    //~^ ERROR no associated item named `LIMITS` found for struct `Small` in the current scope
    if let <(u8, u8)>::ORIGIN = (0u8, 0u8) {}
    //~^ ERROR no associated item named `ORIGIN` found for tuple `(u8, u8)` in the current scope
}
