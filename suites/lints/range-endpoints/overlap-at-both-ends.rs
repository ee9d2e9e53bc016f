// A range that touches two earlier ones labels both.
//@ check-pass

fn zone(metres: i32) -> u8 {
    match metres {
        -10..=0 => 0,
        10..=20 => 2,
        0..=10 => 1,
        //~^ WARN multiple patterns overlap on their endpoints
        //~| WARN multiple patterns overlap on their endpoints
        _ => 3,
    }
}

fn main() {}
