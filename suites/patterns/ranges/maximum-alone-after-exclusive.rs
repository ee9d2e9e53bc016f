// An exclusive range up to `MAX` is not linted when `MAX` has an earlier arm.
//@ check-pass

#![deny(unreachable_patterns)]

fn saturated(count: u16) -> bool {
    match count {
        u16::MAX => true,
        0..u16::MAX => false,
    }
}

fn main() {}
