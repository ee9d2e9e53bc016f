// `...` is silent when its lint is allowed.
//@ check-pass

#![allow(ellipsis_inclusive_range_patterns)]

fn is_octal(digit: u8) -> bool {
    match digit {
        b'0'...b'7' => true,
        _ => false,
    }
}

fn main() {}
