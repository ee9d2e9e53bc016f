// A variant that has two witnesses is labelled once.

enum Cell {
    Empty,
    Number(u8),
}

fn is_five(cell: Cell) -> bool {
    match cell {
    //~^ ERROR non-exhaustive patterns: `Cell::Number(0_u8..=4_u8)` and
        Cell::Empty => false,
        Cell::Number(5) => true,
    }
}

fn main() {}
