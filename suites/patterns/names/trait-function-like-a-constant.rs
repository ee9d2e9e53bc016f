// A trait's function in a qualified pattern is corrected to a constant of a similar name.
trait Measure {
    const ZERO: u8;
    fn zero() -> u8;
}

fn is_zero<T: Measure>(value: u8) -> bool {
    matches!(value, <T as Measure>::zero)
    //~^ ERROR expected unit struct, unit variant or constant, found associated function `Measure::zero`
}

fn main() {}
