// The pattern of `matches!` is type-checked.
//@ edition: 2021

fn is_zero(byte: u8) -> bool {
    matches!(byte, '0')
    //~^ ERROR mismatched types
}

fn main() {}
