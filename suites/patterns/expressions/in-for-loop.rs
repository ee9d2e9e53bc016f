// A field cannot be a loop variable.

struct Cursor { row: u8 }

fn sweep(cursor: &mut Cursor) {
    for cursor.row in 0..8 {}
    //~^ ERROR expected a pattern, found an expression
}

fn main() {}
