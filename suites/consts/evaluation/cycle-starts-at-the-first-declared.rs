// A cycle is told from the constant that is declared first, whichever one a pattern names.

const LOW: u8 = HIGH - 1;
//~^ ERROR cycle detected when simplifying constant for the type system `LOW`
const HIGH: u8 = LOW + 1;

fn is_high(level: u8) -> bool {
    matches!(level, HIGH)
}

fn main() {}
