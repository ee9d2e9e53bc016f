// The argument of `stringify!` is not code.
//@ check-pass

const EXAMPLE: &str = stringify!(match flag {
    true => 1,
});

fn main() {}
