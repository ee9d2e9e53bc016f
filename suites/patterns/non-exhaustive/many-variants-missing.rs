// A long enum's definition is shown with lines elided.

enum Month {
    Jan,
    Feb,
    Mar,
    Apr,
    May,
    Jun,
    Jul,
    Aug,
    Sep,
    Oct,
    Nov,
    Dec,
}

fn days(month: Month) -> u8 {
    match month {
    //~^ ERROR non-exhaustive patterns: `Month::Jan`, `Month::Mar`, `Month::May` and 6 more not
        Month::Feb => 28,
        Month::Apr | Month::Jun => 30,
    }
}

fn main() {}
