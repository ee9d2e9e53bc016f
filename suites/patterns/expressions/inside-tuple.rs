// Each expression inside a tuple pattern is reported.

fn is_neighbour(cell: (i32, i32), x: i32, y: i32) -> bool {
    match cell {
        (x + 1, y - 1) => true,
        //~^ ERROR expected a pattern, found an expression
        //~| ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
