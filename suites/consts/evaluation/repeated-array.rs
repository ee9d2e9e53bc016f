// A repeat expression equals the list that it spells.

#![deny(unreachable_patterns)]

const UNSPECIFIED: [u8; 4] = [0; 4];

fn is_any(address: [u8; 4]) -> bool {
    match address {
        [0, 0, _, _] => true,
        UNSPECIFIED => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
