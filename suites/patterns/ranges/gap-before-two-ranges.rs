// Every range that starts just after the gap is labelled.
//@ check-pass

fn rate(hour: u8, peak: bool) -> u8 {
    match (hour, peak) {
        (0..7, _) => 0,
        //~^ WARN multiple ranges are one apart
        (8..=17, true) => 2,
        (8..=22, false) => 1,
        _ => 3,
    }
}

fn main() {}
