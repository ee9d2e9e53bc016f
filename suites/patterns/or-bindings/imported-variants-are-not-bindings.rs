// Bare variant names in scope need not appear in every alternative.
//@ check-pass

enum Day {
    Friday,
    Saturday,
    Sunday,
}

use Day::*;

fn is_weekend(day: Day) -> bool {
    match day {
        Saturday | Sunday => true,
        Friday => false,
    }
}

fn main() {}
