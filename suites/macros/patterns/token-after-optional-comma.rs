// A token after an optional trailing comma fails at the end of that repetition.
macro_rules! is {
    ($value:expr, $pattern:pat $(,)?) => { if let $pattern = $value { true } else { false } };
}

fn main() {
    is!(3, 1, 2);
    //~^ ERROR no rules expected `2`
}
