// A tuple pattern can have one `..`.

fn middle(row: (u8, u8, u8)) {
    let (.., centre, ..) = row;
    //~^ ERROR `..` can only be used once per tuple pattern
}

fn main() {}
