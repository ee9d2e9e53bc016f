// Character bounds on a byte are mismatched, with a hint to add `b`.

fn is_upper(byte: u8) -> bool {
    match byte {
        'A'..='Z' => true,
        //~^ ERROR mismatched types
        //~| ERROR mismatched types
        _ => false,
    }
}

fn main() {}
