// Two partly bound variables each get both errors.

enum Range {
    Both(u8, u8),
    From(u8),
    To(u8),
}

fn width(range: Range) -> u8 {
    match range {
        Range::Both(low, high) | Range::From(low) | Range::To(high) => high - low,
        //~^ ERROR variable `high` is not bound in all patterns
        //~| ERROR variable `low` is not bound in all patterns
        //~| ERROR used binding `high` is possibly-uninitialized
        //~| ERROR used binding `low` is possibly-uninitialized
    }
}

fn main() {}
