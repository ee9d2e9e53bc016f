// A leading `||` is not a leading bar.

fn is_zero(digit: u8) -> bool {
    match digit {
        || 0 => true,
        //~^ ERROR unexpected token `||` in pattern
        _ => false,
    }
}

fn main() {}
