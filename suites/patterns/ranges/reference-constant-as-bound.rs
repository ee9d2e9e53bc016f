// A constant that is a reference cannot be a bound.

const FLOOR: &u8 = &1;

fn is_valid(level: &u8) -> bool {
    match level {
        FLOOR..=9 => true,
        //~^ ERROR only `char` and numeric types are allowed in range patterns
        _ => false,
    }
}

fn main() {}
