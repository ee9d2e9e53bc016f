// Guarded arms do not make each other unreachable.
//@ check-pass

#![deny(unreachable_patterns)]

fn speed(limit: Option<u8>, wet: bool, dark: bool) -> u8 {
    match limit {
        Some(kph) if wet => kph - 20,
        Some(kph) if dark => kph - 10,
        Some(kph) => kph,
        None => 130,
    }
}

fn main() {}
