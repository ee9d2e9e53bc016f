// A negative bound below the type's minimum is out of range.

fn is_low(offset: i8) -> bool {
    match offset {
        -200..=0 => true,
        //~^ ERROR literal out of range for `i8`
        _ => false,
    }
}

fn main() {}
