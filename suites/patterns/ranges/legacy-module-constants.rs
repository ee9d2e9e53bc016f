// The constants in `std::i8` work as bounds.
//@ check-pass

#![deny(unreachable_patterns)]
#![allow(deprecated)]

fn is_negative(n: i8) -> bool {
    match n {
        std::i8::MIN..=-1 => true,
        0..=std::i8::MAX => false,
    }
}

fn main() {}
