// A macro in pattern position may expand to a guard pattern, which is unstable.
macro_rules! positive {
    ($name:ident) => { $name if true };
    //~^ ERROR guard patterns are experimental
}

fn main() {
    let positive!(_count) = 3;
}
