// A trait object cannot be a pattern.

use std::fmt::Debug;

const PLACEHOLDER: &dyn Debug = &0u8;

fn is_placeholder(value: &dyn Debug) -> bool {
    match value {
        PLACEHOLDER => true,
        //~^ ERROR trait object `dyn Debug` cannot be used in patterns
        _ => false,
    }
}

fn main() {}
