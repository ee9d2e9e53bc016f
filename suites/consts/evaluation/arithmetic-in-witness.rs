// The value of an arithmetic constant shows in the witnesses.

const MINUTES_PER_DAY: u16 = 24 * 60;

fn is_today(minute: u16) -> bool {
    match minute {
    //~^ ERROR non-exhaustive patterns: `1440_u16..=u16::MAX` not covered
        0..MINUTES_PER_DAY => true,
    }
}

fn main() {}
