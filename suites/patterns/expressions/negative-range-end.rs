// A minus after `..` starts the bound, not a subtraction.
//@ check-pass

#![deny(unreachable_patterns)]

fn is_freezing(celsius: i8) -> bool {
    match celsius {
        -40..-1 | -1 => true,
        _ => false,
    }
}

fn main() {}
