// Unlike a literal, a constant does not match through a reference.

const ZERO: u8 = 0;
const ONE: &u8 = &1;

fn bit(value: &u8) -> bool {
    match value {
        ZERO | ONE => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
