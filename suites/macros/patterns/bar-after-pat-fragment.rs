// From 2021, `|` may not follow a `pat` fragment.
//@ edition: 2021

macro_rules! any_of {
    ($value:expr, $first:pat | $second:pat) => {
    //~^ ERROR `$first:pat` is followed by `|`, which is not allowed for `pat` fragments
        matches!($value, $first | $second)
    };
}

fn main() {}
