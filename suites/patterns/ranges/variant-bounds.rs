// Enum variants cannot be range bounds.

enum Weekday {
    Monday,
    Friday,
    Sunday,
}

fn works(day: Weekday) -> bool {
    match day {
        Weekday::Monday..=Weekday::Friday => true,
        //~^ ERROR only `char` and numeric types are allowed in range patterns
        _ => false,
    }
}

fn main() {}
