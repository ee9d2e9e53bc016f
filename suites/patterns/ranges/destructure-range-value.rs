// `start..end` does not take a `Range` apart, and the struct pattern is suggested.

fn length(span: std::ops::Range<usize>) {
    let start..end = span;
    //~^ ERROR cannot find value `start` in this scope
    //~| ERROR cannot find value `end` in this scope
}

fn main() {}
