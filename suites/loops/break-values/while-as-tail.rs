// A `while` loop has the unit type even when it never ends.

fn serve(up: bool) -> u8 {
    while up {
    //~^ ERROR mismatched types
        return 1;
    }
}

fn main() {}
