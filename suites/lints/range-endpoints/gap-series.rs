// Each exclusive range in a series gets its own warning.
//@ check-pass

fn decade(age: u8) -> u8 {
    match age {
        0..9 => 0,
        //~^ WARN multiple ranges are one apart
        10..19 => 1,
        //~^ WARN multiple ranges are one apart
        20..29 => 2,
        _ => 3,
    }
}

fn main() {}
