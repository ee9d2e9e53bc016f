// A literal is reachable after the same literal with a guard.
//@ check-pass

#![deny(unreachable_patterns)]

fn fare(zone: u8, student: bool) -> u8 {
    match zone {
        1 if student => 1,
        1 | 2 => 2,
        _ => 3,
    }
}

fn main() {}
