// A generic associated type is resolved with its argument.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

trait Family {
    type Of<T>;
    fn wrap<T>(value: T) -> Self::Of<T>;
}

struct Maybe;

impl Family for Maybe {
    type Of<T> = Option<T>;
    fn wrap<T>(value: T) -> Option<T> {
        Some(value)
    }
}

fn bit() -> u8 {
    match Maybe::wrap(true) {
        Some(true) => 1,
        Some(false) | None => 0,
    }
}

fn main() {}
