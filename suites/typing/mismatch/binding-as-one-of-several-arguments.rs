// A binding that is a reference does not fit, while the call's other argument does.

fn place(row: u8, column: u8) {}

fn place_in_first_row(column: &Option<u8>) {
    if let Some(column) = column {
        place(0, column);
        //~^ ERROR mismatched types
    }
}

fn main() {}
