// Statics and const parameters can be compared in a guard.
//@ check-pass

static LIMIT: usize = 64;

fn classify<const N: usize>(size: usize) -> u8 {
    match size {
        n if n == N => 0,
        n if n > LIMIT => 1,
        _ => 2,
    }
}

fn main() {}
