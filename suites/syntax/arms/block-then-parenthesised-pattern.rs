// A tuple pattern after a block body is not a call.
//@ check-pass

fn visit(cell: (i8, i8), row: &[u8]) {
    match cell {
        (0, _) => {}
        (_, _) => {}
    }
    match row {
        [] => {}
        [..] => {}
    }
}

fn main() {}
