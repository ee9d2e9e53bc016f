// Integers are not booleans.

fn level(high: bool) -> u8 {
    match high {
        1 => 5,
        //~^ ERROR mismatched types
        _ => 0,
    }
}

fn main() {}
