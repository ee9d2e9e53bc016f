// One `&` too many is mismatched at the inner one.

fn read(cell: &u8) {
    let &&value = cell;
    //~^ ERROR mismatched types
}

fn main() {}
