// The most negative literal fits although its magnitude does not.
//@ check-pass

#![deny(unreachable_patterns)]

fn is_floor(n: i8) -> bool {
    match n {
        -128 => true,
        -127..=127 => false,
    }
}

fn main() {}
