// A `const fn` constructor gives a struct whose fields are compared.

#[derive(PartialEq)]
struct Cell {
    filled: bool,
    marked: bool,
}

impl Cell {
    const fn new(filled: bool) -> Self {
        Cell {
            filled,
            marked: !filled,
        }
    }
}

const EMPTY: Cell = Cell::new(false);

fn score(cell: Cell) -> u8 {
    match cell {
    //~^ ERROR non-exhaustive patterns: `Cell { filled: false, marked: false }` not covered
        EMPTY => 0,
        Cell { filled: true, .. } => 1,
    }
}

fn main() {}
