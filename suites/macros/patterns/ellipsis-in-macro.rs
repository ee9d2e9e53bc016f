// `...` in a macro's pattern is an error at its expansion.
//@ edition: 2021

macro_rules! span {
    ($low:expr, $high:expr) => {
        $low...$high
        //~^ ERROR `...` range patterns are deprecated
    };
}

fn is_digit(n: u8) -> bool {
    matches!(n, span!(0, 9))
}

fn main() {}
