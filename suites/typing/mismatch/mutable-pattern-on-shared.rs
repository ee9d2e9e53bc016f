// `&mut` does not match a shared reference.

fn read(cell: &u8) {
    let &mut value = cell;
    //~^ ERROR mismatched types
}

fn main() {}
