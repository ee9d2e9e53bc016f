// When one bound is a string, the other's type is labelled too.

fn is_digit(value: u8) -> bool {
    match value {
        0..="9" => true,
        //~^ ERROR only `char` and numeric types are allowed in range patterns
        _ => false,
    }
}

fn main() {}
