// Two open ends cover `isize`.
//@ check-pass

#![deny(unreachable_patterns)]

fn backwards(offset: isize) -> bool {
    match offset {
        ..0 => true,
        0.. => false,
    }
}

fn main() {}
