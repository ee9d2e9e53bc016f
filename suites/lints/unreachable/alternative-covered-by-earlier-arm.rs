// An alternative taken by an earlier arm is reported while its arm stays live.

#![deny(unreachable_patterns)]

fn days(month: u8) -> u8 {
    match month {
        4 | 6 | 9 | 11 => 30,
        1 | 3 | 6 | 7 => 31,
        //~^ ERROR unreachable pattern
        _ => 28,
    }
}

fn main() {}
