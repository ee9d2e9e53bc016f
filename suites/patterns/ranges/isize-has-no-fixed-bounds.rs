// A range over all of `isize` leaves both ends open.

fn seek(offset: isize) {
    match offset {
    //~^ ERROR non-exhaustive patterns: `..isize::MIN` and `isize::MAX..` not covered
        isize::MIN..=isize::MAX => {}
    }
}

fn main() {}
