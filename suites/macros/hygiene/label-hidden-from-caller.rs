// A macro's label is not visible in its argument.

macro_rules! forever {
    ($body:block) => {
        'outer: loop $body
    };
}

fn main() {
    forever!({ break 'outer });
    //~^ ERROR use of undeclared label `'outer`
}
