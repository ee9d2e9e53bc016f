// Variants re-exported through two modules are the same variants.
//@ check-pass
//@ edition: 2021

mod inner {
    pub enum Parity {
        Even,
        Odd,
    }
    pub use self::Parity::*;
}

mod prelude {
    pub use crate::inner::{Even, Odd as Uneven};
}

use prelude::*;

fn bit(parity: inner::Parity) -> u8 {
    match parity {
        Even => 0,
        Uneven => 1,
    }
}

fn main() {}
