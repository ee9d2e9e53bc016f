// A variable missing from an inner and an outer alternative is reported for both.

fn inspect(cell: Option<(u8, u8)>) {
    match cell {
        Some((0, row) | (_, 0)) | None => {}
        //~^ ERROR variable `row` is not bound in all patterns
        //~| ERROR variable `row` is not bound in all patterns
        _ => {}
    }
}

fn main() {}
