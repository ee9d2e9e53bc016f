// A bare `break` from a labelled block with a type is mismatched.

fn limit(skip: bool) -> u8 {
    'calc: {
        if skip {
            break 'calc;
            //~^ ERROR mismatched types
        }
        10
    }
}

fn main() {}
