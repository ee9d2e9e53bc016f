// `pat` takes top-level alternatives from the 2021 edition on.
//@ revisions: e2018 e2021
//@[e2018] edition: 2018
//@[e2021] edition: 2021
//@[e2021] check-pass

macro_rules! is {
    ($value:expr, $pattern:pat) => {
        if let $pattern = $value { true } else { false }
    };
}

fn is_bit(digit: char) -> bool {
    is!(digit, '0' | '1')
    //[e2018]~^ ERROR no rules expected `|`
}

fn main() {}
