// Variant names that are not in scope are bindings, and their paths are suggested.

enum Axis {
    Horizontal,
    Vertical,
    Depth,
}

fn is_flat(axis: u8) -> bool {
    match axis {
        Horizontal | Vertical => true,
        //~^ ERROR variable `Vertical` is not bound in all patterns
        //~| ERROR variable `Horizontal` is not bound in all patterns
    }
}

fn main() {}
