// A rest does not excuse too many elements.

fn last(pair: (u8, u8)) -> u8 {
    let (_, _, .., last) = pair;
    //~^ ERROR mismatched types
    last
}

fn main() {}
