// A binding with a range subpattern is as refutable as the range.

fn percent(raw: u8) -> u8 {
    let share @ 0..=100 = raw;
    //~^ ERROR refutable pattern in local binding
    share
}

fn main() {}
