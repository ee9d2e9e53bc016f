// A bar cannot end a nested pattern.

fn near_origin(point: (u8, u8)) -> bool {
    match point {
        (0 | 1 |, 0 | 1 |) => true,
        //~^ ERROR a trailing `|` is not allowed in an or-pattern
        //~| ERROR a trailing `|` is not allowed in an or-pattern
        _ => false,
    }
}

fn main() {}
