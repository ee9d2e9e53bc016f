// A guard does not rescue an arm that is already covered.

#![deny(unreachable_patterns)]

fn fare(age: u8) -> u8 {
    match age {
        _ => 10,
        years if years < 5 => 0,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
