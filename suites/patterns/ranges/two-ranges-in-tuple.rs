// Ranges in two columns are split against each other.

fn quadrant(point: (i8, i8)) -> u8 {
    match point {
    //~^ ERROR non-exhaustive patterns: `(0_i8..=i8::MAX, i8::MIN..=-1_i8)` not covered
        (0.., 0..) => 1,
        (..0, 0..) => 2,
        (..0, ..0) => 3,
    }
}

fn main() {}
