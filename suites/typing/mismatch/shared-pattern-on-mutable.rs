// `&` does not match a mutable reference.

fn read(cell: &mut u8) {
    let &value = cell;
    //~^ ERROR mismatched types
}

fn main() {}
