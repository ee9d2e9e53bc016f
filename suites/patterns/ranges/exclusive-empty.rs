// An exclusive range with equal bounds is empty.

fn is_noon(hour: u8) -> bool {
    match hour {
        12..12 => true,
        //~^ ERROR lower bound for range pattern must be less than upper bound
        _ => false,
    }
}

fn main() {}
