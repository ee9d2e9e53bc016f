// An `if` in a constant picks one value.

const WIDE: bool = 3 > 2 && !false;
const COLUMNS: u8 = if WIDE { 132 } else { 80 };

fn fits(column: u8) -> bool {
    match column {
    //~^ ERROR non-exhaustive patterns: `133_u8..=u8::MAX` not covered
        0..=COLUMNS => true,
    }
}

fn main() {}
