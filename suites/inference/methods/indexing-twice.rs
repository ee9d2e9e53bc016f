// Indexing a nested vector gives the element.
//@ edition: 2021

#[derive(Clone, Copy)]
enum Square {
    Empty,
    Nought,
    Cross,
}

fn glyph(board: &Vec<Vec<Square>>, row: usize) -> char {
    match board[row][0] {
    //~^ ERROR non-exhaustive patterns: `Square::Nought` not covered
        Square::Empty => ' ',
        Square::Cross => 'x',
    }
}

fn main() {}
