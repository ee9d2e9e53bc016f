// In a trait's impl, a constant named without `Self` is suggested once.
trait Bounded {
    const CEILING: u8;
    fn holds(value: u8) -> bool;
}

impl Bounded for () {
    const CEILING: u8 = 9;
    fn holds(value: u8) -> bool {
        matches!(value, 0..=CEILING | CEILING(_))
        //~^ ERROR cannot find value `CEILING` in this scope
        //~| ERROR cannot find tuple struct or tuple variant `CEILING` in this scope
    }
}

fn main() {}
