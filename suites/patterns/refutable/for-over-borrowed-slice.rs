// Items of a borrowed slice give witnesses behind `&`.

enum Cell {
    Wall,
    Floor(u8),
}

fn dust(row: &[Cell]) {
    for Cell::Floor(depth) in row {}
    //~^ ERROR refutable pattern in `for` loop binding
}

fn main() {}
