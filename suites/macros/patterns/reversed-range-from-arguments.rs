// Bounds passed to a macro are compared.

macro_rules! between {
    ($low:literal, $high:literal) => {
        $low..=$high
        //~^ ERROR lower bound for range pattern must be less than or equal to upper bound
    };
}

fn is_teen(age: u8) -> bool {
    match age {
        between!(19, 13) => true,
        _ => false,
    }
}

fn main() {}
