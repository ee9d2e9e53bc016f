// A mismatched pattern keeps the rest of its function from being checked for coverage.

fn decode(bit: bool, digit: u8) {
    match digit {
        'x' => {}
        //~^ ERROR mismatched types
    }
    match bit {
        true => {}
    }
}

fn main() {}
