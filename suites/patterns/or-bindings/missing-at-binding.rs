// `@` binds tighter than `|`, so the second alternative lacks the name.

fn weekend(day: u8) -> bool {
    match day {
        off @ 6 | 7 => true,
        //~^ ERROR variable `off` is not bound in all patterns
        _ => false,
    }
}

fn main() {}
